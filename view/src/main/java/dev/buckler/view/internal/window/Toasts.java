package dev.buckler.view.internal.window;

import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.text.Phrase;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/** The short messages at the foot of a window. They take no focus and no clicks. */
final class Toasts {
  private static final int MOST = 3;
  private static final Duration LEAST_TIME = Duration.ofSeconds(3);
  private static final Duration TIME_FOR_A_LETTER = Duration.ofMillis(50);

  private final UiContext ui;
  private final VBox column = new VBox();
  private final Deque<Subscription> showing = new ArrayDeque<>();

  Toasts(StackPane root, UiContext ui) {
    this.ui = ui;
    column.getStyleClass().add("toasts");
    var area = new StyledPane("buckler-toast-area", column);
    area.setMouseTransparent(true);
    area.setMinSize(0, 0);
    area.setPrefSize(0, 0);
    root.getChildren().add(area);
  }

  void show(Phrase message) {
    var label = new Label(message.in(ui.locale().get()));
    label.getStyleClass().add("buckler-toast");
    label.setWrapText(true);
    if (showing.size() == MOST) {
      showing.getFirst().unsubscribe();
    }
    column.getChildren().add(label);
    showing.add(new Toast(label, message));
  }

  void close() {
    List.copyOf(showing).forEach(Subscription::unsubscribe);
  }

  private final class Toast implements Subscription {
    private final Label label;
    private final Subscription timerAndLocale;

    Toast(Label label, Phrase message) {
      this.label = label;
      Duration time = LEAST_TIME.plus(TIME_FOR_A_LETTER.multipliedBy(label.getText().length()));
      timerAndLocale =
          ui.thread()
              .schedule(time, this::unsubscribe)
              .and(ui.locale().current().subscribe(locale -> label.setText(message.in(locale))));
    }

    @Override
    public void unsubscribe() {
      timerAndLocale.unsubscribe();
      showing.remove(this);
      column.getChildren().remove(label);
    }
  }
}

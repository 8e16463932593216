package dev.buckler.view.internal.window;

import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.text.Phrase;
import java.time.Duration;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Subscription;

/** The short message at the foot of a window. It takes no focus and no clicks. */
final class Toasts {
  private static final Duration LEAST_TIME = Duration.ofSeconds(3);
  private static final Duration TIME_FOR_A_LETTER = Duration.ofMillis(50);

  private final UiContext ui;
  private final Label label = new Label();
  private final StyledPane area;
  private Subscription showing = Subscription.EMPTY;

  Toasts(StackPane root, UiContext ui) {
    this.ui = ui;
    label.setWrapText(true);
    var toast = new StackPane(label);
    toast.getStyleClass().add("buckler-toast");
    toast.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    area = new StyledPane("buckler-toast-area", toast);
    area.setMouseTransparent(true);
    area.setMinSize(0, 0);
    area.setPrefSize(0, 0);
    root.getChildren().add(area);
  }

  /** Shows {@code message} in place of the last one. */
  void show(Phrase message) {
    hide();
    int length = message.in(ui.locale().get()).length();
    showing =
        ui.thread()
            .schedule(LEAST_TIME.plus(TIME_FOR_A_LETTER.multipliedBy(length)), this::hide)
            .and(ui.locale().observable().subscribe(locale -> label.setText(message.in(locale))));
    area.setVisible(true);
  }

  void hide() {
    showing.unsubscribe();
    showing = Subscription.EMPTY;
    area.setVisible(false);
  }
}

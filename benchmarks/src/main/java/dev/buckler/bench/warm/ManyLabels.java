package dev.buckler.bench.warm;

import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;

/** Labels, each with a property of its own to be bound to. */
final class ManyLabels {
  private final List<Label> labels = new ArrayList<>();
  private final List<StringProperty> texts = new ArrayList<>();
  private boolean flip;

  ManyLabels(int count) {
    for (int i = 0; i < count; i++) {
      labels.add(new Label("unbound"));
      texts.add(new SimpleStringProperty(""));
    }
  }

  Mounted bindWithBuckler() {
    return bindEach(labels, Label::textProperty, texts);
  }

  /** Binds the {@code target} of each control to the source at the same index. */
  static <C> Mounted bindEach(
      List<C> controls, Function<C, StringProperty> target, List<StringProperty> sources) {
    View<List<StringProperty>> view =
        bind -> {
          for (int i = 0; i < controls.size(); i++) {
            int index = i;
            bind.with(controls.get(i)).oneWay(target, model -> model.get(index));
          }
          return new Pane();
        };
    return Views.mount(view, sources);
  }

  void bindWithJavaFx() {
    for (int i = 0; i < labels.size(); i++) {
      labels.get(i).textProperty().bind(texts.get(i));
    }
  }

  void unbindJavaFx() {
    for (Label label : labels) {
      label.textProperty().unbind();
    }
  }

  void changeAll() {
    flip = !flip;
    for (StringProperty text : texts) {
      text.set(flip ? "Oslo" : "Rome");
    }
  }

  void checkShown() {
    for (int i = 0; i < labels.size(); i++) {
      Check.same("A label", texts.get(i).get(), labels.get(i).getText());
    }
  }
}

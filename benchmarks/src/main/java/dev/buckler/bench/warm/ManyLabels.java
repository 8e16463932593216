package dev.buckler.bench.warm;

import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import java.util.ArrayList;
import java.util.List;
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
    View<List<StringProperty>> view =
        bind -> {
          for (int i = 0; i < labels.size(); i++) {
            int index = i;
            bind.with(labels.get(i)).oneWay(Label::textProperty, model -> model.get(index));
          }
          return new Pane();
        };
    return Views.mount(view, texts);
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

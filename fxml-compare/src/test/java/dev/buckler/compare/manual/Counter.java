package dev.buckler.compare.manual;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;

@Layout("Counter.fxml")
public final class Counter implements View<Object> {
  final IntegerProperty clicks = new SimpleIntegerProperty();

  @Override
  public Node build(Binder<Object> bind) {
    return new CounterLayout(bind, this).root();
  }

  void count() {
    clicks.set(clicks.get() + 1);
  }
}

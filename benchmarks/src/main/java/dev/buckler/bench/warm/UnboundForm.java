package dev.buckler.bench.warm;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import javafx.scene.Node;

@Layout("/dev/buckler/bench/form/Form.fxml")
final class UnboundForm implements View<Object> {
  @Override
  public Node build(Binder<Object> bind) {
    return new UnboundFormLayout(bind).root();
  }
}

package dev.buckler.checks.manual;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

@Layout("Greeter.fxml")
final class GreeterView implements View<GreeterViewModel> {
  @Override
  public Node build(Binder<GreeterViewModel> bind) {
    var ui = new GreeterViewLayout(bind);
    bind.with(ui.name()).twoWay(TextField::textProperty, vm -> vm.name);
    bind.with(ui.greet()).click(vm -> vm.greet);
    bind.with(ui.greeting()).oneWay(Label::textProperty, vm -> vm.greeting);
    return ui.root();
  }
}

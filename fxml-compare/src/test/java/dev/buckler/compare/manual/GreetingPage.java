package dev.buckler.compare.manual;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import javafx.scene.Node;
import javafx.scene.control.TextField;

@Layout("GreetingPage.fxml")
public final class GreetingPage implements View<GreetingViewModel> {
  @Override
  public Node build(Binder<GreetingViewModel> bind) {
    var ui = new GreetingPageLayout(bind);
    bind.with(ui.name()).twoWay(TextField::textProperty, vm -> vm.name);
    return ui.root();
  }
}

package dev.buckler.sample.about;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

@Page
@Layout("AboutPage.fxml")
final class AboutPage implements View<AboutViewModel> {
  @Override
  public Node build(Binder<AboutViewModel> bind) {
    var ui = new AboutPageLayout(bind);
    bind.with(ui.text()).once(Label::textProperty, AboutViewModel::text, Converters.phrase());
    bind.items(ui.facts(), vm -> vm.facts).template(AboutPage::fact);
    bind.with(ui.more()).click(vm -> vm.more).shown(bind.fixed(AboutViewModel::hasMore));
    return ui.root();
  }

  private static Node fact(Binder<AboutViewModel.Fact> bind) {
    var name = new Label();
    var value = new Label();
    name.getStyleClass().add("caption");
    name.setMinWidth(140);
    bind.with(name).once(Label::textProperty, AboutViewModel.Fact::name, Converters.phrase());
    bind.with(value).once(Label::textProperty, AboutViewModel.Fact::value);
    return new HBox(name, value);
  }
}

package dev.buckler.sample.settings;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.view.template.Cells;
import javafx.scene.Node;

@Page
@Layout("SettingsPage.fxml")
final class SettingsPage implements View<SettingsViewModel> {
  @Override
  public Node build(Binder<SettingsViewModel> bind) {
    var ui = new SettingsPageLayout(bind);
    bind.with(ui.light()).choice(vm -> vm.settings.theme, Theme.LIGHT);
    bind.with(ui.dark()).choice(vm -> vm.settings.theme, Theme.DARK);
    bind.items(ui.language(), vm -> vm.languages)
        .template(Cells.text(Language::ownName))
        .selected(vm -> vm.settings.language);
    return ui.root();
  }
}

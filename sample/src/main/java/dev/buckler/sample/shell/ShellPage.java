package dev.buckler.sample.shell;

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.view.page.OwnFrame;
import dev.buckler.view.page.PageHost;
import javafx.scene.Node;
import javafx.scene.control.Button;

@Page
@Layout("ShellPage.fxml")
final class ShellPage implements View<ShellViewModel>, OwnFrame {
  private static final double ROOM_FOR_LABELS = 860;

  @Override
  public Node build(Binder<ShellViewModel> bind) {
    var ui = new ShellPageLayout(bind);
    entry(bind, ui.people(), Section.PEOPLE);
    entry(bind, ui.departments(), Section.DEPARTMENTS);
    entry(bind, ui.catalogue(), Section.CATALOGUE);
    entry(bind, ui.settings(), Section.SETTINGS);
    entry(bind, ui.about(), Section.ABOUT);
    bind.with(ui.sidebar())
        .pseudoClass("narrow", vm -> ui.root().widthProperty().lessThan(ROOM_FOR_LABELS));
    ui.root().setCenter(bind.include(new PageHost(), vm -> vm.content));
    return ui.root();
  }

  private static void entry(Binder<ShellViewModel> bind, Button button, Section section) {
    bind.with(button)
        .click(vm -> vm.go, vm -> section)
        .pseudoClass("current", vm -> vm.isShowing(section));
  }
}

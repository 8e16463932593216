package ${package};

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;

@Page
@Layout("NotesPage.fxml")
final class NotesPage implements View<NotesViewModel> {
  @Override
  public Node build(Binder<NotesViewModel> bind) {
    var ui = new NotesPageLayout(bind); // generated from the FXML
    bind.with(ui.heading()).oneWay(Label::textProperty, vm -> vm.title(), Converters.phrase());
    bind.with(ui.add()).click(vm -> vm.add);
    bind.shortcut(KeyCombination.valueOf("Shortcut+N"), vm -> vm.add);
    bind.items(ui.notes(), vm -> vm.notes).template(new NoteCell()).onActivate(vm -> vm.open);
    return ui.root();
  }
}

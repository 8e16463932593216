package ${package};

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;

@Page
@Layout("EditorPage.fxml")
final class EditorPage implements View<EditorViewModel> {
  @Override
  public Node build(Binder<EditorViewModel> bind) {
    var ui = new EditorPageLayout(bind);
    bind.with(ui.heading()).oneWay(Label::textProperty, vm -> vm.title(), Converters.phrase());
    bind.with(ui.title())
        .twoWay(TextField::textProperty, vm -> vm.noteTitle)
        .errorIn(ui.titleError());
    bind.with(ui.text()).twoWay(TextArea::textProperty, vm -> vm.text);
    bind.with(ui.cancel()).click(vm -> vm.cancel);
    bind.with(ui.save()).click(vm -> vm.save);
    bind.shortcut(KeyCombination.valueOf("Shortcut+S"), vm -> vm.save);
    return ui.root();
  }
}

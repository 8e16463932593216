package ${package};

import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** A row of the list. Its nodes are built once, and reused for other notes. */
@Layout("NoteCell.fxml")
final class NoteCell implements View<Note> {
  @Override
  public Node build(Binder<Note> bind) {
    var ui = new NoteCellLayout(bind);
    bind.with(ui.noteTitle()).once(Label::textProperty, Note::title);
    bind.with(ui.firstLine()).once(Label::textProperty, Note::firstLine);
    return ui.root();
  }
}

package dev.buckler.bench.warm;

import dev.buckler.view.Binder;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;

/** The nodes of a row, and the two ways of binding them. */
final class ContactRow {
  private final Label name = new Label();
  private final Label team = new Label();
  private final CheckBox active = new CheckBox();
  private final HBox root = new HBox(8, name, team, active);

  static Node template(Binder<Contact> bind) {
    var row = new ContactRow();
    bind.with(row.name).oneWay(Label::textProperty, contact -> contact.name);
    bind.with(row.team).oneWay(Label::textProperty, contact -> contact.team);
    bind.with(row.active).oneWay(CheckBox::selectedProperty, contact -> contact.active);
    return row.root;
  }

  /** Checks that a cell shows its item, and follows a change of it. */
  static void check(ListCell<?> cell) {
    var contact = (Contact) cell.getItem();
    List<Node> nodes = ((HBox) cell.getGraphic()).getChildren();
    contact.active.set(!contact.active.get());
    Check.same("The name", "Person " + cell.getIndex(), ((Label) nodes.get(0)).getText());
    Check.same("The team", contact.team.get(), ((Label) nodes.get(1)).getText());
    Check.same("The tick", contact.active.get(), ((CheckBox) nodes.get(2)).isSelected());
  }

  /** A careful cell: it builds its nodes once, and on reuse only moves its bindings. */
  static final class HandWrittenCell extends ListCell<Contact> {
    private final ContactRow row = new ContactRow();

    @Override
    protected void updateItem(Contact contact, boolean empty) {
      super.updateItem(contact, empty);
      if (empty) {
        row.name.textProperty().unbind();
        row.team.textProperty().unbind();
        row.active.selectedProperty().unbind();
        setGraphic(null);
      } else {
        row.name.textProperty().bind(contact.name);
        row.team.textProperty().bind(contact.team);
        row.active.selectedProperty().bind(contact.active);
        setGraphic(row.root);
      }
    }
  }
}

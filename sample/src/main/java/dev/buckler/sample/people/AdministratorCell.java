package dev.buckler.sample.people;

import dev.buckler.sample.data.Person;
import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import javafx.scene.Node;

/** An administrator in a list: the usual cell, behind a marked edge and with a shield. */
@Layout("AdministratorCell.fxml")
final class AdministratorCell implements View<Person> {
  @Override
  public Node build(Binder<Person> bind) {
    var ui = new AdministratorCellLayout(bind);
    ui.person().getChildren().add(bind.include(new PersonCell(), person -> person));
    return ui.root();
  }
}

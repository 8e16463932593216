package dev.buckler.sample.people;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Person;
import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.View;
import dev.buckler.view.template.Selector;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** A person in a list. */
@Layout("PersonCell.fxml")
public final class PersonCell implements View<Person> {
  /** This cell, or its administrators' variant. */
  public static final View<Person> BY_ROLE =
      Selector.of(Person.class)
          .when(Person::isAdministrator, new AdministratorCell())
          .otherwise(new PersonCell());

  @Override
  public Node build(Binder<Person> bind) {
    var ui = new PersonCellLayout(bind);
    bind.image(ui.avatar(), bind.fixed(Avatars::of));
    bind.with(ui.name()).once(Label::textProperty, Person::name);
    bind.with(ui.title()).once(Label::textProperty, Person::title);
    bind.with(ui.team())
        .once(Label::textProperty, Person::department, Texts.labels(Department.class));
    bind.with(ui.inactive()).shown(bind.fixed(person -> !person.active()));
    bind.with(ui.root())
        .trigger(bind.fixed(person -> !person.active()), Node::opacityProperty, 0.6);
    return ui.root();
  }
}

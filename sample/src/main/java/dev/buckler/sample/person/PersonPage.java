package dev.buckler.sample.person;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.data.Role;
import dev.buckler.sample.people.Avatars;
import dev.buckler.sample.saving.SaverBanner;
import dev.buckler.view.Binder;
import dev.buckler.view.Layout;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.viewmodel.convert.Converters;
import java.time.format.FormatStyle;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.util.Subscription;

@Page
@Layout("PersonPage.fxml")
final class PersonPage implements View<PersonViewModel> {
  @Override
  public Node build(Binder<PersonViewModel> bind) {
    var ui = new PersonPageLayout(bind);
    bind.image(ui.avatar(), vm -> vm.person.map(Avatars::of));
    bind.with(ui.team())
        .oneWay(
            Label::textProperty,
            vm -> vm.person.map(Person::department),
            Texts.labels(Department.class));
    bind.with(ui.role())
        .oneWay(Label::textProperty, vm -> vm.person.map(Person::role), Texts.labels(Role.class));
    bind.with(ui.started())
        .oneWay(
            Label::textProperty,
            vm -> vm.person.map(Person::started),
            Converters.date(FormatStyle.LONG));
    bind.with(ui.hours())
        .oneWay(Label::textProperty, vm -> vm.person.map(Person::hours), Converters.integer());
    bind.with(ui.inactive()).shown(vm -> vm.person.map(Person::active), Converters.inverse());
    bind.with(ui.noNotes()).shown(vm -> vm.person.map(person -> person.notes().isBlank()));
    bind.with(ui.notes()).shown(vm -> vm.person.map(Person::notes), Converters.nonEmpty());
    bind.forEachModel(
        vm -> {
          boolean notes = vm.link.tab() == PersonLink.Part.NOTES;
          ui.tabs().getSelectionModel().select(notes ? ui.notesTab() : ui.detailsTab());
          return Subscription.EMPTY;
        });

    bind.with(ui.edit()).click(vm -> vm.edit);
    bind.with(ui.call()).click(vm -> vm.call);
    bind.with(ui.delete()).click(vm -> vm.delete);
    bind.shortcut(KeyCombination.valueOf("Shortcut+E"), vm -> vm.edit);
    ui.root().getChildren().add(0, bind.include(new SaverBanner(), vm -> vm.saver));
    return ui.root();
  }
}

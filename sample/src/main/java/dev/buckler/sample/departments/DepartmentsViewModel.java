package dev.buckler.sample.departments;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Directory;
import dev.buckler.sample.data.PeopleChanged;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.person.PersonLink;
import dev.buckler.sample.person.PersonViewModel;
import dev.buckler.sample.status.ListStatus;
import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Rerun;
import dev.buckler.viewmodel.message.Messenger;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The tree of departments, and the people of the chosen one. */
public final class DepartmentsViewModel extends PageViewModel<Void, Void> {
  final ObservableList<Department> roots =
      FXCollections.observableList(List.of(Department.COMPANY));
  final ObjectProperty<Department> chosen = new SimpleObjectProperty<>(Department.ENGINEERING);
  final KeyedList<Person> members = new KeyedList<>(Person::id);
  final ListStatus status;
  final AsyncCommand<Person> open;

  private final AsyncCommand<Void> reload;

  @Inject
  DepartmentsViewModel(Directory directory, Navigator navigator, Messenger messenger) {
    setTitle(Texts.get("departments.title"));
    reload =
        asyncCommand(
                () -> {
                  Department within = Objects.requireNonNullElse(chosen.get(), Department.COMPANY);
                  return background(() -> directory.search("", within))
                      .thenAccept(members::refresh);
                })
            .onRerun(Rerun.LATEST_WINS);
    status = adopt(new ListStatus(reload, members, Texts.get("departments.none")));
    observe(chosen, department -> reload.run(null));
    messenger.subscribe(this, PeopleChanged.class, changed -> reload.run(null));
    open = asyncCommand(person -> navigator.push(PersonViewModel.class, PersonLink.to(person)));
  }

  @Override
  protected void prepare(Void nothing) {
    reload.run(null);
  }
}

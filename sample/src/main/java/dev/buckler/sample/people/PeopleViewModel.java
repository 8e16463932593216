package dev.buckler.sample.people;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Directory;
import dev.buckler.sample.data.PeopleChanged;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.edit.EditPersonViewModel;
import dev.buckler.sample.person.PersonLink;
import dev.buckler.sample.person.PersonViewModel;
import dev.buckler.sample.saving.Saver;
import dev.buckler.sample.status.ListStatus;
import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.command.Rerun;
import dev.buckler.viewmodel.device.Clipboard;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.message.Messenger;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The searchable list of staff. */
public final class PeopleViewModel extends PageViewModel<Void, Void> {
  final StringProperty query = new SimpleStringProperty("");
  final ObjectProperty<Department> department = new SimpleObjectProperty<>(Department.COMPANY);
  final KeyedList<Person> people = new KeyedList<>(Person::id);
  final ObservableList<Person> selected = FXCollections.observableArrayList();
  final ObservableValue<Boolean> anySelected = Bindings.isNotEmpty(selected);
  final ObservableValue<Phrase> summary =
      Bindings.createObjectBinding(
          () -> Texts.get("people.summary", people.size(), selected.size()), people, selected);
  final ListStatus status;
  final Saver saver;

  final AsyncCommand<Void> search;
  final AsyncCommand<Person> open;
  final Command<Person> openWindow;
  final Command<Person> copyEmail;
  final AsyncCommand<Void> add;
  final AsyncCommand<Void> move;
  final AsyncCommand<Void> delete;

  private final Directory directory;
  private final Dialogs dialogs;

  @Inject
  PeopleViewModel(
      Directory directory,
      Saver saver,
      Navigator navigator,
      Dialogs dialogs,
      Messenger messenger,
      Clipboard clipboard,
      Clock clock) {
    this.directory = directory;
    this.dialogs = dialogs;
    this.saver = adopt(saver);
    setTitle(Texts.get("people.title"));

    search = asyncCommand(this::find).debounce(Duration.ofMillis(150)).onRerun(Rerun.LATEST_WINS);
    status = adopt(new ListStatus(search, people, Texts.get("people.none")));
    observe(query, text -> search.run(null));
    observe(department, chosen -> search.run(null));
    messenger.subscribe(this, PeopleChanged.class, changed -> search.run(null));

    open = asyncCommand(person -> navigator.push(PersonViewModel.class, PersonLink.to(person)));
    openWindow =
        command(person -> navigator.openWindow(PersonViewModel.class, PersonLink.to(person)));
    copyEmail = command(person -> clipboard.setText(person.email()));
    add =
        asyncCommand(
            () ->
                navigator
                    .push(EditPersonViewModel.class, Person.joining(LocalDate.now(clock)))
                    .thenAccept(joined -> joined.map(List::of).ifPresent(saver::save)));
    move = asyncCommand(this::moveSelected).when(anySelected);
    delete = asyncCommand(() -> saver.delete(selected)).when(anySelected);
  }

  @Override
  protected void prepare(Void nothing) {
    search.run(null);
  }

  @Override
  protected CompletionStage<Boolean> canLeave() {
    return saver.canLeave();
  }

  private CompletionStage<Void> find() {
    String text = query.get();
    Department within = department.get();
    return whileBusy(background(() -> directory.search(text, within))).thenAccept(this::show);
  }

  private void show(List<Person> found) {
    people.refresh(found);
    // Delete and Move must not reach people whom the search has hidden.
    if (!selected.isEmpty()) {
      Set<Long> ids = selected.stream().map(Person::id).collect(Collectors.toSet());
      selected.setAll(people.stream().filter(person -> ids.contains(person.id())).toList());
    }
  }

  private CompletionStage<Void> moveSelected() {
    List<Person> moving = List.copyOf(selected);
    return dialogs
        .choose(Texts.get("people.moveTo"), Department.teams(), Texts::label)
        .thenAccept(
            choice ->
                choice.ifPresent(
                    team -> saver.save(moving.stream().map(one -> one.movedTo(team)).toList())));
  }
}

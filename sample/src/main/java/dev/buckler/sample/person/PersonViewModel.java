package dev.buckler.sample.person;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Directory;
import dev.buckler.sample.data.PeopleChanged;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.edit.EditPersonViewModel;
import dev.buckler.sample.phone.Dialler;
import dev.buckler.sample.saving.Saver;
import dev.buckler.sample.status.Trouble;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Rerun;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.message.Messenger;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** One person, who may be changed or deleted from another window meanwhile. */
public final class PersonViewModel extends PageViewModel<PersonLink, Void> {
  final ObjectProperty<Person> person = new SimpleObjectProperty<>();
  final Saver saver;
  final AsyncCommand<Void> edit;
  final AsyncCommand<Void> call;
  final AsyncCommand<Void> delete;
  PersonLink link = new PersonLink(0, PersonLink.Part.DETAILS);

  private final Directory directory;

  @Inject
  PersonViewModel(
      Directory directory,
      Saver saver,
      Dialler dialler,
      Navigator navigator,
      Dialogs dialogs,
      Messenger messenger) {
    this.directory = directory;
    this.saver = adopt(saver);
    edit =
        asyncCommand(
            () ->
                navigator
                    .push(EditPersonViewModel.class, person.get())
                    .thenAccept(edited -> edited.ifPresent(this::save)));
    call =
        asyncCommand(
                () -> onUiThread(dialler.call(person.get().phone())).thenAccept(dialogs::toast))
            .when(person.map(shown -> !shown.phone().isBlank()));
    delete = asyncCommand(() -> saver.delete(List.of(person.get())));

    AsyncCommand<PeopleChanged> reload =
        asyncCommand(
            changed -> find().thenAccept(now -> now.ifPresentOrElse(this::show, this::dismiss)));
    messenger.subscribe(this, PeopleChanged.class, reload.onRerun(Rerun.LATEST_WINS)::run);
  }

  @Override
  protected void prepare(PersonLink argument) {
    link = argument;
  }

  @Override
  protected CompletionStage<?> initialize() {
    Phrase missing = Texts.get("person.missing", Long.toString(link.id()));
    return find().thenAccept(found -> show(found.orElseThrow(() -> new Trouble(missing, null))));
  }

  @Override
  protected CompletionStage<Boolean> canLeave() {
    return saver.canLeave();
  }

  private CompletionStage<Optional<Person>> find() {
    long id = link.id();
    return background(() -> directory.find(id));
  }

  private void save(Person edited) {
    show(edited);
    saver.save(List.of(edited));
  }

  private void show(Person shown) {
    person.set(shown);
    setTitle(shown.name());
  }

  /** For the layout's expressions. */
  ObjectProperty<Person> personProperty() {
    return person;
  }
}

package dev.buckler.sample.edit;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Department;
import dev.buckler.sample.data.Directory;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.data.Role;
import dev.buckler.sample.saving.Saver;
import dev.buckler.sample.status.Trouble;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.form.EditBuffer;
import dev.buckler.viewmodel.form.Field;
import dev.buckler.viewmodel.form.Rules;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;

/** Edits a copy of a person, and finishes with it. Saving is up to whoever opened the page. */
public final class EditPersonViewModel extends PageViewModel<Person, Person> {
  private static final int LONGEST_NAME = 60;

  final EditBuffer<Person> form = EditBuffer.over(this);
  final Field<String> firstName = name(Person::firstName);
  final Field<String> lastName = name(Person::lastName);
  final Field<String> title = name(Person::title);
  final Field<Department> department = form.edit(Person::department);
  final Field<String> email = form.edit(Person::email).check(Rules.required()).check(Rules.email());
  final Field<String> phone =
      form.edit(Person::phone)
          .check(Rules.matches("\\+?[0-9 ()-]{3,30}", Texts.get("edit.badPhone")));
  final Field<LocalDate> started = form.edit(Person::started).check(Rules.required());
  final Field<Integer> hours =
      form.edit(Person::hours).check(Rules.required()).check(Rules.between(1, 60));
  final Field<Role> role = form.edit(Person::role);
  final Field<Boolean> active = form.edit(Person::active);
  final Field<String> notes = form.edit(Person::notes);

  final AsyncCommand<Void> save = asyncCommand(() -> form.submit().thenAccept(this::finishIfValid));
  final Command<Void> revert = command(form::revert).when(form.dirty());
  final Command<Void> cancel = command(this::dismiss);

  private final Directory directory;
  private final Dialogs dialogs;

  @Inject
  EditPersonViewModel(Directory directory, Dialogs dialogs) {
    this.directory = directory;
    this.dialogs = dialogs;
    role.check(
        Rules.that(chosen -> chosen == Role.STAFF || active.get(), Texts.get("edit.inactiveAdmin")),
        active);
  }

  @Override
  protected void prepare(Person person) {
    setTitle(person.isNew() ? Texts.get("edit.newTitle") : Texts.get("edit.title", person.name()));
    form.load(person);
    email.checkAsync(address -> background(() -> whoHas(address, person)));
  }

  @Override
  protected CompletionStage<Boolean> canLeave() {
    return form.dirty().get() ? Saver.askToDiscard(dialogs) : super.canLeave();
  }

  private Field<String> name(Function<Person, String> part) {
    return form.edit(part).check(Rules.required()).check(Rules.maxLength(LONGEST_NAME));
  }

  private Optional<Phrase> whoHas(String address, Person edited) {
    try {
      return directory
          .ownerOf(address.strip(), edited.id())
          .map(owner -> Texts.get("edit.emailTaken", owner.name()));
    } catch (Trouble trouble) {
      return Optional.of(trouble.explanation());
    }
  }

  private void finishIfValid(boolean valid) {
    if (valid) {
      finish(form.commit(this::edited));
    }
  }

  private Person edited(Person before) {
    return new Person(
        before.id(),
        firstName.get().strip(),
        lastName.get().strip(),
        title.get().strip(),
        department.get(),
        role.get(),
        active.get(),
        email.get().strip(),
        phone.get().strip(),
        started.get(),
        hours.get(),
        notes.get().strip());
  }
}

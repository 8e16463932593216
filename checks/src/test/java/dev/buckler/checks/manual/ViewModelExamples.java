package dev.buckler.checks.manual;

import dev.buckler.view.Binder;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.command.Rerun;
import dev.buckler.viewmodel.form.EditBuffer;
import dev.buckler.viewmodel.form.Field;
import dev.buckler.viewmodel.form.Rules;
import dev.buckler.viewmodel.message.Messenger;
import dev.buckler.viewmodel.text.Phrases;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;

/** The examples of the manual's pages on view models and forms. */
final class ViewModelExamples {
  interface Library {
    List<String> search(String query) throws IOException;

    boolean isTaken(String name);
  }

  record BookAdded(String title) {}

  static final class SearchViewModel extends ViewModel {
    final StringProperty query = new SimpleStringProperty("");
    final ObservableList<String> titles = FXCollections.observableArrayList();
    final Command<Void> clear = command(() -> query.set("")).when(query.isNotEmpty());
    final AsyncCommand<String> search;

    SearchViewModel(Library library, Messenger messenger) {
      search = backgroundCommand((text, progress) -> library.search(text), titles::setAll);
      search.debounce(Duration.ofMillis(200)).onRerun(Rerun.LATEST_WINS);
      observe(query, search::run);

      messenger.subscribe(this, BookAdded.class, added -> titles.add(added.title()));
    }
  }

  static final class Texts {
    static final Phrases ALL =
        Phrases.from(locale -> ResourceBundle.getBundle("com.example.messages", locale));

    private Texts() {}
  }

  record Stay(long id, String guest, LocalDate from, LocalDate to) {}

  static final class StayViewModel extends ViewModel {
    final EditBuffer<Stay> stay = EditBuffer.over(this);
    final Field<String> guest = stay.edit(Stay::guest).check(Rules.required());
    final Field<LocalDate> from = stay.edit(Stay::from).check(Rules.required());
    final Field<LocalDate> to = stay.edit(Stay::to).check(Rules.required());
    final AsyncCommand<Void> save;

    StayViewModel(Library library, Consumer<Stay> store) {
      to.check(
          Rules.that(day -> from.get() == null || day.isAfter(from.get()), Texts.ALL.get("early")),
          from);

      guest.checkAsync(
          name ->
              background(() -> library.isTaken(name))
                  .thenApply(taken -> Optional.of(Texts.ALL.get("taken")).filter(why -> taken)));

      save =
          asyncCommand(
              () ->
                  stay.submit()
                      .thenAccept(
                          valid -> {
                            if (valid) {
                              store.accept(stay.commit(this::edited));
                            }
                          }));
    }

    private Stay edited(Stay before) {
      return new Stay(before.id(), guest.get(), from.get(), to.get());
    }
  }

  void view(Binder<StayViewModel> bind, TextField guest, Label guestError) {
    bind.with(guest).twoWay(TextField::textProperty, vm -> vm.guest).errorIn(guestError);
    bind.shortcut(KeyCombination.valueOf("Shortcut+S"), vm -> vm.save);
  }
}

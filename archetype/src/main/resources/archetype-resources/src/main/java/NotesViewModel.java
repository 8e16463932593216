package ${package};

import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import jakarta.inject.Inject;
import java.util.concurrent.CompletionStage;

/** The list of notes. It takes no argument and gives no result. */
final class NotesViewModel extends PageViewModel<Void, Void> {
  final KeyedList<Note> notes = new KeyedList<>(Note::id);
  final Command<Void> add = asyncCommand(() -> edit(Note.of("", "")));
  final Command<Note> open = asyncCommand(this::edit);

  private final Notebook notebook;
  private final Navigator navigator;

  @Inject
  NotesViewModel(Notebook notebook, Navigator navigator, NotesOptions options) {
    this.notebook = notebook;
    this.navigator = navigator;
    setTitle(options.heading());
  }

  @Override
  protected CompletionStage<?> load() {
    return background(notebook::all).thenAccept(notes::refresh);
  }

  private CompletionStage<?> edit(Note note) {
    return navigator.push(EditorViewModel.class, note).thenCompose(saved -> load());
  }
}

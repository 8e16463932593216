package ${package};

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.form.EditBuffer;
import dev.buckler.viewmodel.form.Field;
import dev.buckler.viewmodel.form.Rules;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.util.concurrent.CompletionStage;

/** Edits the note that it is opened with, and finishes with the saved one. */
final class EditorViewModel extends PageViewModel<Note, Note> {
  private final EditBuffer<Note> form = EditBuffer.over(this);
  final Field<String> noteTitle = form.edit(Note::title).check(Rules.required());
  final Field<String> text = form.edit(Note::text);
  final Command<Void> save = asyncCommand(() -> form.submit().thenCompose(this::saveIf));
  final Command<Void> cancel = command(this::dismiss);

  private final Notebook notebook;
  private final Dialogs dialogs;
  private Note original;

  @Inject
  EditorViewModel(Notebook notebook, Dialogs dialogs, NotesOptions options) {
    this.notebook = notebook;
    this.dialogs = dialogs;
    noteTitle.check(Rules.maxLength(options.maxTitleLength()));
  }

  @Override
  protected void prepare(Note note) {
    original = note;
    form.load(note);
    setTitle(note.title().isEmpty() ? "New note" : "Edit note");
  }

  /** Asked on every way out, the window's close button included. */
  @Override
  protected CompletionStage<Boolean> canLeave() {
    if (!form.dirty().get()) {
      return completedFuture(true);
    }
    return dialogs.confirmDestructive(
        Phrase.of("Discard your changes?"),
        Phrase.of("This note has not been saved."),
        Phrase.of("Discard"));
  }

  private CompletionStage<Void> saveIf(boolean valid) {
    if (!valid) {
      return completedFuture(null);
    }
    var edited = new Note(original.id(), noteTitle.get().strip(), text.get());
    return background(() -> notebook.save(edited))
        .thenAccept(
            saved -> {
              form.load(saved); // only now is there nothing to lose
              finish(saved);
            });
  }
}

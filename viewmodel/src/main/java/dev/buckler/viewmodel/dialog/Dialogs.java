package dev.buckler.viewmodel.dialog;

import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;

/**
 * Asks the user, and never blocks. A page is injected with dialogs that belong to its window and
 * close when it does; any other service, with those of the main window. The interface is not for
 * implementing, and may gain methods.
 *
 * <p>Any thread may call these methods. The stages behave as those of a {@link
 * dev.buckler.viewmodel.navigation.Navigator} do. Escape answers with false or an empty result.
 */
public interface Dialogs {
  /** Tells the user something. The stage completes when they have closed the dialog. */
  CompletionStage<Void> alert(Phrase title, Phrase message);

  /** Asks a question with the buttons {@code accept} and Cancel. Enter accepts. */
  CompletionStage<Boolean> confirm(Phrase title, Phrase message, Phrase accept);

  /** Like {@link #confirm}, for what cannot be undone: the focus, and so Enter, is on Cancel. */
  CompletionStage<Boolean> confirmDestructive(Phrase title, Phrase message, Phrase accept);

  /** Asks for a line of text, which starts as {@code initial}. */
  CompletionStage<Optional<String>> prompt(Phrase title, Phrase message, String initial);

  /** Shows an action sheet: a button for each option, and Cancel. */
  <T> CompletionStage<Optional<T>> choose(
      Phrase title, List<? extends T> options, Function<? super T, Phrase> label);

  /** Shows a short message that takes no focus and goes by itself. It outlasts the page. */
  void toast(Phrase message);

  /** Asks for a file that exists, in the system's chooser. */
  CompletionStage<Optional<Path>> openFile(FileChoice choice);

  /** Asks for any number of files that exist; none if the user cancels. */
  CompletionStage<List<Path>> openFiles(FileChoice choice);

  /** Asks where to save a file. It writes nothing. */
  CompletionStage<Optional<Path>> saveFile(FileChoice choice);

  /** Asks for a folder. */
  CompletionStage<Optional<Path>> openFolder(FileChoice choice);

  /** Shows a page as a dialog over the window's content. It has a scope and steps as any page. */
  <R> CompletionStage<Optional<R>> show(Class<? extends PageViewModel<Void, R>> dialog);

  /** Like {@link #show(Class)}, with an argument. */
  <A, R> CompletionStage<Optional<R>> show(Class<? extends PageViewModel<A, R>> dialog, A argument);

  /** Like {@link #show(Class)}, in a modal window of its own. */
  <R> CompletionStage<Optional<R>> showInWindow(Class<? extends PageViewModel<Void, R>> dialog);

  /** Like {@link #showInWindow(Class)}, with an argument. */
  <A, R> CompletionStage<Optional<R>> showInWindow(
      Class<? extends PageViewModel<A, R>> dialog, A argument);
}

package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.dialog.FileChoice;
import dev.buckler.viewmodel.internal.navigation.Question.Kind;
import dev.buckler.viewmodel.internal.navigation.QuestionViewModel.Answer;
import dev.buckler.viewmodel.internal.navigation.StackDisplay.Chooser;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;

/** Opens one caller's dialogs, each as a stack over the caller's window. */
final class StackDialogs implements Dialogs {
  private final Supplier<Caller> who;

  StackDialogs(Supplier<Caller> who) {
    this.who = who;
  }

  @Override
  public CompletionStage<Void> alert(Phrase title, Phrase message) {
    return ask(Kind.ALERT, title, message, List.of(DialogWording.OK), "").thenRun(() -> {});
  }

  @Override
  public CompletionStage<Boolean> confirm(Phrase title, Phrase message, Phrase accept) {
    return ask(Kind.CONFIRM, title, message, List.of(accept), "").thenApply(Optional::isPresent);
  }

  @Override
  public CompletionStage<Boolean> confirmDestructive(Phrase title, Phrase message, Phrase accept) {
    return ask(Kind.DESTRUCTIVE, title, message, List.of(accept), "")
        .thenApply(Optional::isPresent);
  }

  @Override
  public CompletionStage<Optional<String>> prompt(Phrase title, Phrase message, String initial) {
    return ask(Kind.PROMPT, title, message, List.of(DialogWording.OK), initial)
        .thenApply(answer -> answer.map(Answer::text));
  }

  @Override
  public <T> CompletionStage<Optional<T>> choose(
      Phrase title, List<? extends T> options, Function<? super T, Phrase> label) {
    List<T> offered = List.copyOf(options);
    List<Phrase> labels = offered.stream().map(label).toList();
    return ask(Kind.CHOICE, title, PageLifecycle.UNTITLED, labels, "")
        .thenApply(answer -> answer.map(given -> offered.get(given.button())));
  }

  private CompletionStage<Optional<Answer>> ask(
      Kind kind, Phrase title, Phrase message, List<Phrase> answers, String initial) {
    return show(QuestionViewModel.class, new Question(kind, title, message, answers, initial));
  }

  @Override
  public void toast(Phrase message) {
    requireNonNull(message, "message");
    PageStack from = who.get().stack;
    from.navigation.turns.run(
        () -> {
          // "Saved" is often the last thing that a page or a dialog says.
          PageStack open = from;
          while (open != null && open.isClosed()) {
            open = open.parent();
          }
          if (open == null && !from.navigation.windows().isEmpty()) {
            open = from.navigation.windows().get(0);
          }
          if (open != null) {
            open.display().toast(message);
          }
        });
  }

  @Override
  public CompletionStage<Optional<Path>> openFile(FileChoice choice) {
    return chooseOne(Chooser.OPEN_FILE, choice);
  }

  @Override
  public CompletionStage<List<Path>> openFiles(FileChoice choice) {
    return chooseFiles(Chooser.OPEN_FILES, choice);
  }

  @Override
  public CompletionStage<Optional<Path>> saveFile(FileChoice choice) {
    return chooseOne(Chooser.SAVE_FILE, choice);
  }

  @Override
  public CompletionStage<Optional<Path>> openFolder(FileChoice choice) {
    return chooseOne(Chooser.OPEN_FOLDER, choice);
  }

  private CompletionStage<Optional<Path>> chooseOne(Chooser chooser, FileChoice choice) {
    return chooseFiles(chooser, choice).thenApply(paths -> paths.stream().findFirst());
  }

  private CompletionStage<List<Path>> chooseFiles(Chooser chooser, FileChoice choice) {
    requireNonNull(choice, "choice");
    var chosen = new CompletableFuture<List<Path>>();
    return Caller.ask(
        who,
        chosen,
        caller -> {
          if (caller.isGone()) {
            chosen.complete(List.of());
          } else {
            var shown = caller.stack.display().choose(chooser, choice).toCompletableFuture();
            Caller.relay(shown, chosen);
            // If its page closes first, a chooser that has not opened yet never does.
            var unused = chosen.whenComplete((paths, failure) -> shown.cancel(false));
          }
        });
  }

  @Override
  public <R> CompletionStage<Optional<R>> show(Class<? extends PageViewModel<Void, R>> dialog) {
    return Caller.askForStack(who, Placement.DIALOG, PageRequest.of(dialog), true);
  }

  @Override
  public <A, R> CompletionStage<Optional<R>> show(
      Class<? extends PageViewModel<A, R>> dialog, A argument) {
    return Caller.askForStack(who, Placement.DIALOG, PageRequest.of(dialog, argument), true);
  }

  @Override
  public <R> CompletionStage<Optional<R>> showInWindow(
      Class<? extends PageViewModel<Void, R>> dialog) {
    return Caller.askForStack(who, Placement.DIALOG_WINDOW, PageRequest.of(dialog), false);
  }

  @Override
  public <A, R> CompletionStage<Optional<R>> showInWindow(
      Class<? extends PageViewModel<A, R>> dialog, A argument) {
    return Caller.askForStack(
        who, Placement.DIALOG_WINDOW, PageRequest.of(dialog, argument), false);
  }
}

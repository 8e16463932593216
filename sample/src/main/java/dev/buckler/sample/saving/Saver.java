package dev.buckler.sample.saving;

import dev.buckler.sample.Texts;
import dev.buckler.sample.data.Person;
import dev.buckler.sample.data.UnitOfWork;
import dev.buckler.sample.status.Trouble;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.command.Rerun;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * Saves a page's changes in the background. What cannot be saved is kept until the user decides.
 */
public final class Saver extends ViewModel {
  final ObjectProperty<@Nullable Phrase> problem = new SimpleObjectProperty<>();
  final AsyncCommand<Void> commit = asyncCommand(this::write).onRerun(Rerun.QUEUE);
  final Command<Void> discard = command(this::forget).when(Bindings.not(commit.running()));

  private final UnitOfWork work;
  private final Dialogs dialogs;
  private Phrase success = Phrase.of("");

  @Inject
  Saver(UnitOfWork work, Dialogs dialogs) {
    this.work = work;
    this.dialogs = dialogs;
    commit.onFailure(Trouble.class, trouble -> problem.set(trouble.explanation()));
  }

  public void save(List<Person> people) {
    work.save(people);
    success = Texts.get("saving.saved", people.size(), people.get(0).name());
    commit.run(null);
  }

  /** Deletes {@code people} if the user confirms it. */
  public CompletionStage<Void> delete(List<Person> people) {
    List<Person> chosen = List.copyOf(people);
    String name = chosen.get(0).name();
    return dialogs
        .confirmDestructive(
            Texts.get("delete.title", chosen.size(), name),
            Texts.get("delete.message"),
            Texts.get("action.delete"))
        .thenAccept(
            confirmed -> {
              if (confirmed) {
                work.delete(chosen);
                success = Texts.get("saving.deleted", chosen.size(), name);
                commit.run(null);
              }
            });
  }

  /** The page's leave guard: it waits for a running save, and asks about changes that failed. */
  public CompletionStage<Boolean> canLeave() {
    var idle = new CompletableFuture<Boolean>();
    own(
        commit
            .running()
            .subscribe(
                running -> {
                  if (!running) {
                    idle.complete(work.hasChanges());
                  }
                }));
    return idle.thenCompose(
        unsaved -> unsaved ? askToDiscard(dialogs) : CompletableFuture.completedStage(true));
  }

  public static CompletionStage<Boolean> askToDiscard(Dialogs dialogs) {
    return dialogs.confirmDestructive(
        Texts.get("discard.title"), Texts.get("discard.message"), Texts.get("action.discard"));
  }

  private CompletionStage<Void> write() {
    return background(work::commit)
        .thenRun(
            () -> {
              problem.set(null);
              dialogs.toast(success);
            });
  }

  private void forget() {
    work.discard();
    problem.set(null);
  }
}

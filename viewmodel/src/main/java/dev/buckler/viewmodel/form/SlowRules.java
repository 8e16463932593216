package dev.buckler.viewmodel.form;

import dev.buckler.viewmodel.internal.Failures;
import dev.buckler.viewmodel.internal.Life;
import dev.buckler.viewmodel.internal.Wording;
import dev.buckler.viewmodel.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A field's asynchronous rules, and their verdict on its current value. */
final class SlowRules<T> {
  private enum State {
    UNASKED,
    RUNNING,
    ANSWERED
  }

  private final Life life;
  private final Runnable answered;
  private final List<Function<? super T, ? extends CompletionStage<Optional<Phrase>>>> rules =
      new ArrayList<>();
  private State state = State.UNASKED;
  private Subscription running = Subscription.EMPTY;
  private @Nullable Phrase verdict;

  SlowRules(Life life, Runnable answered) {
    this.life = life;
    this.answered = answered;
  }

  void add(Function<? super T, ? extends CompletionStage<Optional<Phrase>>> rule) {
    rules.add(rule);
  }

  void ask(T value) {
    if (state == State.UNASKED && !rules.isEmpty()) {
      state = State.RUNNING;
      verdict = null;
      running = life.work().run(() -> checkFrom(0, value), this::finish);
    }
  }

  private CompletionStage<Optional<Phrase>> checkFrom(int index, T value) {
    return life.work()
        .<Optional<Phrase>>onUiThread(rules.get(index).apply(value))
        .thenCompose(
            problem ->
                problem.isPresent() || index + 1 == rules.size()
                    ? CompletableFuture.completedStage(problem)
                    : checkFrom(index + 1, value));
  }

  private void finish(Optional<Phrase> problem, @Nullable Throwable failure) {
    if (state != State.RUNNING) {
      return;
    }
    if (failure == null) {
      state = State.ANSWERED;
      verdict = problem.orElse(null);
    } else {
      state = State.UNASKED;
      // A singleton's check is cancelled with its visit, and the next must not open on an error.
      verdict = Failures.isCancellation(failure) ? null : Wording.of("unchecked");
      life.report("An asynchronous rule", failure);
    }
    answered.run();
  }

  /** Drops the verdict, and cancels the rule that is running, because the value has changed. */
  void forget() {
    state = State.UNASKED;
    verdict = null;
    running.unsubscribe();
  }

  boolean isRunning() {
    return state == State.RUNNING;
  }

  @Nullable Phrase verdict() {
    return verdict;
  }
}

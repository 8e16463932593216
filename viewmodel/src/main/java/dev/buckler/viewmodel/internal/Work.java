package dev.buckler.viewmodel.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A view model's running work: it brings outcomes to the UI thread, or cancels them. */
public final class Work {
  private final Life life;
  private Subscriptions running = new Subscriptions();

  /** The run whose code is executing. What that code starts is cancelled with the run. */
  private @Nullable Subscriptions currentRun;

  Work(Life life) {
    this.life = life;
  }

  public <T> CompletionStage<T> background(Callable<? extends T> work) {
    var outcome = new CompletableFuture<T>();
    var task =
        new FutureTask<Void>(
            () -> {
              try {
                outcome.complete(work.call());
              } catch (Exception | Error failure) {
                outcome.completeExceptionally(failure);
              }
            },
            null);
    CompletionStage<T> delivered = deliver(outcome, () -> task.cancel(true));
    life.context().background().execute(task);
    return delivered;
  }

  public <T> CompletionStage<T> onUiThread(CompletionStage<? extends T> stage) {
    return deliver(stage, () -> cancelIfPossible(stage));
  }

  /**
   * Starts something that can be cancelled as a whole, with all the work that it and its
   * continuations start.
   *
   * @param done gets the outcome on the UI thread; a cancellation is a failure here
   * @return cancels the run
   */
  public <T> Subscription run(
      Supplier<? extends CompletionStage<? extends T>> start,
      BiConsumer<? super T, @Nullable Throwable> done) {
    var run = new Subscriptions();
    within(
        run,
        () -> {
          var unused =
              this.<T>onUiThread(started(start))
                  .handle(
                      (value, failure) -> {
                        Throwable cause = failure == null ? null : Failures.unwrap(failure);
                        within(null, () -> done.accept(value, cause));
                        return null;
                      });
        });
    return () -> life.end(run);
  }

  /** Calls {@code cancel} when the view model's work is cancelled, unless unsubscribed first. */
  Subscription onCancel(Subscription cancel) {
    if (life.isClosed()) {
      cancel.unsubscribe();
      return Subscription.EMPTY;
    }
    Subscriptions keeper = running;
    keeper.add(cancel);
    return () -> keeper.forget(cancel);
  }

  void cancel() {
    Subscriptions cancelled = running;
    running = new Subscriptions();
    life.end(cancelled);
  }

  private <T> CompletionStage<T> deliver(CompletionStage<? extends T> source, Runnable stop) {
    UiContext context = life.context();
    if (!context.thread().isCurrent()) {
      throw new IllegalStateException(
          life.describe("Work") + " must start on the UI thread, not " + Thread.currentThread());
    }
    var delivered = new WatchedStage<T>(context, life.describe("Work"));
    Subscription cancel =
        () -> {
          if (delivered.cancel(false)) {
            stop.run();
          }
        };
    Subscriptions run = currentRun;
    Subscription kept = onCancel(cancel);
    if (run != null) {
      run.add(cancel);
    }
    var unused =
        source.handle(
            (value, failure) -> {
              context
                  .thread()
                  .run(
                      () -> {
                        kept.unsubscribe();
                        within(run, () -> complete(delivered, value, failure));
                      });
              return null;
            });
    return delivered;
  }

  private void within(@Nullable Subscriptions run, Runnable code) {
    Subscriptions outer = currentRun;
    currentRun = run;
    try {
      code.run();
    } finally {
      currentRun = outer;
    }
  }

  private static <T> CompletionStage<? extends T> started(
      Supplier<? extends CompletionStage<? extends T>> start) {
    try {
      return requireNonNull(start.get(), "The action returned null instead of a stage");
    } catch (RuntimeException | Error failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  private static <T> void complete(
      CompletableFuture<T> stage, T value, @Nullable Throwable failure) {
    if (failure == null) {
      stage.complete(value);
    } else {
      stage.completeExceptionally(Failures.unwrap(failure));
    }
  }

  private static void cancelIfPossible(CompletionStage<?> stage) {
    try {
      stage.toCompletableFuture().cancel(true);
    } catch (UnsupportedOperationException notAFuture) {
      // Such a stage runs on, and its outcome is dropped.
    }
  }
}

package dev.buckler.viewmodel.internal;

import dev.buckler.viewmodel.UiThread;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A future that cannot swallow a failure. Every stage derived from it is watched too, and one that
 * fails at the end of its chain, where nobody will see it, reports the failure.
 */
public final class WatchedStage<T> extends CompletableFuture<T> {
  private final UiThread thread;
  private final Consumer<Throwable> unseen;
  private final boolean watching;
  private volatile boolean followed;

  public WatchedStage(UiContext context, String where) {
    this(context.thread(), failure -> context.report(where, failure));
  }

  private WatchedStage(UiThread thread, Consumer<Throwable> unseen) {
    this.thread = thread;
    this.unseen = unseen;
    var unused = whenComplete((value, failure) -> check(failure));
    watching = true;
  }

  private void check(@Nullable Throwable failure) {
    if (failure != null && !followed && !Failures.isCancellation(failure)) {
      // A stage that fails at once is not followed yet, so its caller gets the rest of this turn.
      thread.execute(
          () -> {
            if (!followed) {
              followed = true;
              unseen.accept(failure);
            }
          });
    }
  }

  @Override
  public <U> CompletableFuture<U> newIncompleteFuture() {
    if (!watching) {
      return new CompletableFuture<>(); // the constructor's own callback
    }
    followed = true;
    var derived = new WatchedStage<U>(thread, unseen);
    if (isDone()) {
      // CompletableFuture is about to put the outcome straight in, and calls no callback for that.
      thread.execute(derived::checkAfterTheFact);
    }
    return derived;
  }

  private void checkAfterTheFact() {
    if (isCompletedExceptionally()) {
      try {
        join();
      } catch (CompletionException | CancellationException failure) {
        check(failure);
      }
    }
  }

  /** Whoever asks for the future, as {@code thenCompose} does, takes on its outcome. */
  @Override
  public CompletableFuture<T> toCompletableFuture() {
    followed = true;
    return this;
  }
}

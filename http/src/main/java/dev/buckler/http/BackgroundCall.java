package dev.buckler.http;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;

/** The result of blocking work on another thread. Cancelling it interrupts the work. */
final class BackgroundCall<T> extends CompletableFuture<T> {
  private final FutureTask<Boolean> task;

  private BackgroundCall(Callable<T> work) {
    task = new FutureTask<>(() -> settle(work));
  }

  static <T> CompletableFuture<T> start(Executor executor, Callable<T> work) {
    var call = new BackgroundCall<>(work);
    try {
      executor.execute(call.task);
    } catch (RejectedExecutionException stopped) {
      call.cancel(false);
    }
    return call;
  }

  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    boolean cancelled = super.cancel(mayInterruptIfRunning);
    if (cancelled) {
      task.cancel(true);
    }
    return cancelled;
  }

  private boolean settle(Callable<T> work) {
    try {
      return complete(work.call());
    } catch (InterruptedException abandoned) {
      return super.cancel(false);
    } catch (Throwable failure) {
      return completeExceptionally(failure);
    }
  }
}

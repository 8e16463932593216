package dev.buckler.viewmodel;

import java.time.Duration;
import java.util.concurrent.Executor;
import javafx.util.Subscription;

/** The one thread on which view models and controls live. Any thread may call these methods. */
public interface UiThread extends Executor {
  /** Whether the calling thread is the UI thread. */
  boolean isCurrent();

  /** Runs {@code task} on the UI thread later, after those already waiting, and never at once. */
  @Override
  void execute(Runnable task);

  /**
   * Runs {@code task} on the UI thread once {@code delay} has passed, unless unsubscribed first.
   */
  Subscription schedule(Duration delay, Runnable task);

  /** Runs {@code task} at once when called on the UI thread, and as {@link #execute} otherwise. */
  default void run(Runnable task) {
    if (isCurrent()) {
      task.run();
    } else {
      execute(task);
    }
  }
}

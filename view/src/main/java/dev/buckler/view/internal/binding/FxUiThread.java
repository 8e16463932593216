package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.UiThread;
import java.time.Duration;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The JavaFX application thread. */
public final class FxUiThread implements UiThread {
  private static volatile @Nullable Thread known;

  @Override
  public boolean isCurrent() {
    Thread current = Thread.currentThread();
    // Platform's own test takes a lock, and loads the toolkit in a program that never starts it.
    if (current != known
        && current.getName().equals("JavaFX Application Thread")
        && Platform.isFxApplicationThread()) {
      known = current;
    }
    return current == known;
  }

  @Override
  public void execute(Runnable task) {
    Platform.runLater(task);
  }

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    var wanted = new AtomicBoolean(true);
    Runnable ifStillWanted =
        () -> {
          if (wanted.get()) {
            task.run();
          }
        };
    var timer =
        Timer.THREAD.schedule(() -> execute(ifStillWanted), delay.toNanos(), TimeUnit.NANOSECONDS);
    return () -> {
      wanted.set(false);
      timer.cancel(false);
    };
  }

  private static final class Timer {
    static final ScheduledThreadPoolExecutor THREAD =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              var thread = new Thread(task, "buckler-timer");
              thread.setDaemon(true);
              return thread;
            });

    static {
      THREAD.setRemoveOnCancelPolicy(true);
    }
  }
}

package dev.buckler.viewmodel;

import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.text.AppLocale;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.util.Subscription;

/** A UI thread, clock and background executor that move only when the test says so. */
public final class SteppedUi implements UiThread, AutoCloseable {
  private record Timer(Duration due, Runnable task) {}

  public final List<Throwable> failures = new ArrayList<>();
  public final List<String> places = new ArrayList<>();
  public final Deque<Runnable> background = new ArrayDeque<>();
  private final Thread thread = Thread.currentThread();
  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  private final List<Timer> timers = new ArrayList<>();
  private final Subscription installed =
      new UiContext(this, this::record, new AppLocale(Locale.US), background::add).install();
  private Duration now = Duration.ZERO;

  private void record(String where, Throwable failure) {
    places.add(where);
    failures.add(failure);
  }

  @Override
  public boolean isCurrent() {
    return Thread.currentThread() == thread;
  }

  @Override
  public void execute(Runnable task) {
    posted.add(task);
  }

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    var timer = new Timer(now.plus(delay), task);
    timers.add(timer);
    return () -> timers.remove(timer);
  }

  /** Runs what was posted, and says how much that was. */
  public int drain() {
    int count = 0;
    for (Runnable task; (task = posted.poll()) != null; count++) {
      task.run();
    }
    return count;
  }

  /** Lets time pass. */
  public void pass(Duration time) {
    now = now.plus(time);
    for (Timer timer : List.copyOf(timers)) {
      if (timer.due.compareTo(now) <= 0 && timers.remove(timer)) {
        timer.task.run();
      }
    }
  }

  /** Runs the oldest background task on another thread, and delivers its outcome. */
  public void finishBackgroundWork() {
    elsewhere(background.remove());
    drain();
  }

  /** Runs {@code code} on another thread, and waits for it. */
  public static void elsewhere(Runnable code) {
    CompletableFuture.runAsync(code, task -> new Thread(task).start()).join();
  }

  @Override
  public void close() {
    installed.unsubscribe();
  }
}

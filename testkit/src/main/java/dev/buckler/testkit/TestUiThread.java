package dev.buckler.testkit;

import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.text.AppLocale;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Makes a test's own thread the UI thread, with no toolkit. Nothing happens by itself: posted tasks
 * and background work run in {@link #settle}, and time passes in {@link #advance}. Only the methods
 * of {@link UiThread} may be called from other threads.
 */
public final class TestUiThread implements UiThread, AutoCloseable {
  private static final int ENDLESS = 1_000_000;
  private static final long LOOK_AGAIN_MILLIS = 10;

  final FailureLog failures = new FailureLog();
  private final Thread thread = Thread.currentThread();
  private final TestClock clock = new TestClock();
  private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();
  private final Queue<Runnable> background = new ConcurrentLinkedQueue<>();
  private final Queue<Timer> timers =
      new PriorityQueue<>(Comparator.comparing(Timer::due).thenComparingLong(Timer::order));
  private ErrorHandler errors = failures;
  private Subscription installed = Subscription.EMPTY;
  private long timersMade;
  private boolean inBackground;

  private record Timer(Instant due, long order, Runnable task) {}

  TestUiThread() {}

  /**
   * Serves the view models that the calling thread creates from now on, until it is closed. Use it
   * for a view model that you construct by hand; a {@link TestApp} has its own.
   */
  public static TestUiThread start() {
    var ui = new TestUiThread();
    ui.install(ui.context(ui, ui.failures, new AppLocale(Locale.getDefault())));
    return ui;
  }

  UiContext context(UiThread uiThread, ErrorHandler handler, AppLocale locale) {
    return new UiContext(uiThread, handler, locale, background::add);
  }

  void install(UiContext context) {
    errors = context::report;
    installed = context.install();
  }

  /** The time, which starts at noon on 1 January 2030, UTC. */
  public Clock clock() {
    return clock;
  }

  /**
   * Runs posted tasks and the work of {@code background(..)}, in order, until none is left. That
   * work runs on this thread too, so it must not wait for the test.
   *
   * @throws AssertionError if the tasks never end
   */
  public void settle() {
    for (int done = 0; runOne(); done++) {
      if (done == ENDLESS) {
        throw new AssertionError("The UI thread never settles: its tasks keep posting new ones");
      }
    }
  }

  /** Moves the clock, runs each timer at its time, and settles after each. */
  public void advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("The clock cannot advance by " + time);
    }
    Instant end = clock.instant().plus(time);
    settle();
    for (Timer timer; (timer = nextTimerBy(end)) != null; ) {
      clock.set(timer.due);
      perform(timer.task);
      settle();
    }
    clock.set(end);
  }

  /**
   * Settles until {@code condition} holds, for work on real threads, such as a request to a server.
   *
   * @throws AssertionError after a minute
   */
  public void await(BooleanSupplier condition) {
    var patience = new Patience();
    for (settle(); !condition.getAsBoolean(); settle()) {
      if (patience.isOver()) {
        throw patience.gaveUp("a condition");
      }
      try {
        Runnable task = posted.poll(LOOK_AGAIN_MILLIS, TimeUnit.MILLISECONDS);
        if (task != null) {
          perform(task);
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new AssertionError("Interrupted while waiting for a condition", interrupted);
      }
    }
  }

  /** Settles, and returns the failures that the error handler has got since the last call. */
  public List<Throwable> takeFailures() {
    settle();
    return failures.take();
  }

  @Override
  public boolean isCurrent() {
    return Thread.currentThread().equals(thread) && !inBackground;
  }

  @Override
  public void execute(Runnable task) {
    posted.add(task);
  }

  @Override
  public synchronized Subscription schedule(Duration delay, Runnable task) {
    Instant due = clock.instant().plus(delay.isNegative() ? Duration.ZERO : delay);
    var timer = new Timer(due, timersMade++, task);
    timers.add(timer);
    return () -> cancel(timer);
  }

  /**
   * Settles, and gives the thread back.
   *
   * @throws AssertionError if the error handler got a failure that the test has not taken
   */
  @Override
  public void close() {
    try {
      settle();
    } finally {
      installed.unsubscribe();
      installed = Subscription.EMPTY;
    }
    failures.requireNone();
  }

  private synchronized void cancel(Timer timer) {
    timers.remove(timer);
  }

  private synchronized @Nullable Timer nextTimerBy(Instant end) {
    Timer next = timers.peek();
    return next == null || next.due.isAfter(end) ? null : timers.remove();
  }

  private boolean runOne() {
    if (!isCurrent()) {
      throw new IllegalStateException("Only the test's thread, " + thread.getName() + ", settles");
    }
    Runnable task = posted.poll();
    if (task != null) {
      perform(task);
      return true;
    }
    Runnable work = background.poll();
    if (work != null) {
      inBackground = true;
      try {
        work.run();
      } finally {
        inBackground = false;
      }
    }
    return work != null;
  }

  private void perform(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error failure) {
      errors.handle("Code on the UI thread", failure);
    }
  }
}

package dev.buckler.view.internal.binding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows which control a binding is writing for. Only the UI thread touches this.
 *
 * <p>JavaFX gives a listener's exception to the thread's uncaught exception handler, and not to the
 * code that set the property. This keeps such a failure until the write ends, and then hands it to
 * the binding, which knows the control and the view.
 *
 * <p>A control is noted as a number, because the collector's barrier for storing a reference here
 * takes up to two fifths of an update's time.
 */
public final class Writes {
  private static final int NOBODY = 0;

  private record Failure(int mark, Throwable thrown) {}

  private static int current = NOBODY;
  private static @Nullable List<Failure> failures;

  private Writes() {}

  /**
   * Runs {@code change} on behalf of {@code binding}: it gets the failures of listeners, and no
   * two-way binding of its control takes the change for the user's edit.
   */
  public static void by(ModelBinding<?> binding, Runnable change) {
    int outer = begin(binding);
    try {
      change.run();
    } finally {
      end(binding, outer);
    }
  }

  /** The first half of {@link #by}, for callers that must not allocate. */
  static int begin(ModelBinding<?> binding) {
    int outer = current;
    current = binding.mark;
    return outer;
  }

  /** The second half, given what {@link #begin} returned. */
  static void end(ModelBinding<?> binding, int outer) {
    try {
      if (failures != null) {
        report(binding, failures);
      }
    } finally {
      current = outer;
    }
  }

  private static void report(ModelBinding<?> binding, List<Failure> waiting) {
    List<Failure> own = waiting.stream().filter(failure -> failure.mark == binding.mark).toList();
    waiting.removeAll(own);
    failures = waiting.isEmpty() ? null : waiting;
    current = NOBODY; // the error handler may pass a failure on to the thread's
    own.forEach(failure -> binding.report(failure.thrown));
  }

  /** Whether the innermost write is that of a binding with the same control. */
  static boolean isForControlOf(ModelBinding<?> binding) {
    return current == binding.mark;
  }

  /** Two controls share a mark once in two billion pairs, and none has that of nobody. */
  static int markOf(@Nullable Object control) {
    return System.identityHashCode(control) | Integer.MIN_VALUE;
  }

  /** Steps in front of the calling thread's handler, which still gets all other exceptions. */
  static void interceptFailures() {
    Thread thread = Thread.currentThread();
    Thread.UncaughtExceptionHandler handler = thread.getUncaughtExceptionHandler();
    if (!(handler instanceof Interceptor)) {
      thread.setUncaughtExceptionHandler(new Interceptor(handler));
    }
  }

  private record Interceptor(Thread.UncaughtExceptionHandler others)
      implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
      if (current == NOBODY) {
        others.uncaughtException(thread, thrown);
        return;
      }
      if (failures == null) {
        failures = new ArrayList<>();
      }
      failures.add(new Failure(current, thrown));
    }
  }
}

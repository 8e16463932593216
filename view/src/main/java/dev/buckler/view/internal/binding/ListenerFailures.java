package dev.buckler.view.internal.binding;

import org.jspecify.annotations.Nullable;

/**
 * JavaFX gives a listener's exception to the thread's uncaught exception handler, and not to the
 * code that set the property. While a binding is setting one, this hands it to that binding, which
 * knows the control and the view.
 */
public final class ListenerFailures implements Thread.UncaughtExceptionHandler {
  /** The binding that is setting a property now. Only the UI thread touches it. */
  static @Nullable ModelBinding<?> writer;

  private final Thread.UncaughtExceptionHandler others;

  private ListenerFailures(Thread.UncaughtExceptionHandler others) {
    this.others = others;
  }

  /** Steps in front of the calling thread's handler, which still gets all other exceptions. */
  public static void intercept() {
    Thread thread = Thread.currentThread();
    Thread.UncaughtExceptionHandler current = thread.getUncaughtExceptionHandler();
    if (!(current instanceof ListenerFailures)) {
      thread.setUncaughtExceptionHandler(new ListenerFailures(current));
    }
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    ModelBinding<?> cause = writer;
    if (cause == null) {
      others.uncaughtException(thread, failure);
      return;
    }
    writer = null; // the error handler may pass the failure back here
    try {
      cause.report(failure);
    } finally {
      writer = cause;
    }
  }
}

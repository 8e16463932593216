package dev.buckler.viewmodel.internal;

import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.text.AppLocale;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.concurrent.Executor;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** What view models and bindings need from the application around them. */
public record UiContext(
    UiThread thread, ErrorHandler errors, AppLocale locale, Executor background) {
  private static final ThreadLocal<@Nullable UiContext> INSTALLED = new ThreadLocal<>();

  /** A context whose background work runs on shared daemon threads. */
  public UiContext(UiThread thread, ErrorHandler errors, AppLocale locale) {
    this(thread, errors, locale, BackgroundThreads.INSTANCE);
  }

  /** A context for use with no application: failures go to the uncaught exception handler. */
  public static UiContext standalone(UiThread thread) {
    return new UiContext(thread, UiContext::uncaught, new AppLocale(Locale.getDefault()));
  }

  /** The context of view models that the calling thread creates; null if it is no UI thread. */
  public static @Nullable UiContext ofCurrentThread() {
    UiContext installed = INSTALLED.get();
    if (installed != null) {
      return installed;
    }
    return Toolkit.CONTEXT != null && Toolkit.CONTEXT.thread.isCurrent() ? Toolkit.CONTEXT : null;
  }

  /** Makes this the calling thread's context, until the same thread unsubscribes. */
  public Subscription install() {
    UiContext previous = INSTALLED.get();
    INSTALLED.set(this);
    return () -> INSTALLED.set(previous);
  }

  /** Tells the error handler, on the UI thread, unless {@code failure} is a cancellation. */
  public void report(String where, Throwable failure) {
    Throwable cause = Failures.unwrap(failure);
    if (Failures.isCancellation(cause)) {
      return;
    }
    thread.run(
        () -> {
          try {
            errors.handle(where, cause);
          } catch (RuntimeException | Error broken) {
            // The uncaught exception handler may lead back to the handler that has just failed.
            System.Logger log = System.getLogger("dev.buckler");
            log.log(System.Logger.Level.ERROR, where + " failed", cause);
            log.log(System.Logger.Level.ERROR, "The error handler failed too", broken);
          }
        });
  }

  private static void uncaught(String where, Throwable failure) {
    Thread thread = Thread.currentThread();
    thread
        .getUncaughtExceptionHandler()
        .uncaughtException(thread, new IllegalStateException(where + " failed", failure));
  }

  /** Serves a JavaFX application that mounts views without Buckler's host. */
  private static final class Toolkit {
    static final @Nullable UiContext CONTEXT =
        ServiceLoader.load(UiThread.class, UiThread.class.getClassLoader())
            .findFirst()
            .map(UiContext::standalone)
            .orElse(null);
  }
}

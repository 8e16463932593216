package dev.buckler.compare;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;

/** Runs work on the JavaFX application thread, starting the toolkit when first asked. */
final class FxThread {
  static {
    Platform.startup(() -> Platform.setImplicitExit(false));
  }

  private FxThread() {}

  /** The work's result. JavaFX looks up resources and classes through the given loader. */
  static <T> T call(ClassLoader loader, Callable<T> work) throws ExecutionException {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(
        () -> {
          ClassLoader usual = Thread.currentThread().getContextClassLoader();
          Thread.currentThread().setContextClassLoader(loader);
          task.run();
          Thread.currentThread().setContextClassLoader(usual);
        });
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for JavaFX", e);
    }
  }
}

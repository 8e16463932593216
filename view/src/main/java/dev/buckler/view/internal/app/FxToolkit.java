package dev.buckler.view.internal.app;

import dev.buckler.view.internal.binding.FxUiThread;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.internal.Failures;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * The JavaFX toolkit, starting on a thread of its own while the host is built. What is given to the
 * UI thread meanwhile waits for it.
 */
final class FxToolkit implements UiThread, Runnable {
  private final UiThread fx = new FxUiThread();
  private final CompletableFuture<Void> started = new CompletableFuture<>();

  private FxToolkit() {}

  static FxToolkit start() {
    var toolkit = new FxToolkit();
    // Not a daemon, or the UI thread would be one too.
    var starter = new Thread(toolkit, "buckler-toolkit");
    starter.setDaemon(false);
    starter.start();
    return toolkit;
  }

  @Override
  public void run() {
    try {
      Platform.setImplicitExit(false); // the host decides when the application ends
      startUnlessRunning();
      started.complete(null);
    } catch (RuntimeException | Error failure) {
      started.completeExceptionally(failure);
    }
  }

  private void startUnlessRunning() {
    Runnable nothing = new Runnable() { // a lambda would cost start-up time
          @Override
          public void run() {}
        };
    try {
      Platform.startup(nothing);
    } catch (IllegalStateException running) {
      Platform.runLater(nothing); // fails in turn if the toolkit has exited
    }
  }

  /** Waits for the start, and returns why it failed, or null. */
  @Nullable Throwable failure() {
    try {
      started.join();
      return null;
    } catch (CompletionException failed) {
      return Failures.unwrap(failed);
    }
  }

  /** Ends the toolkit, after what is waiting for the UI thread, such as the last failures. */
  void exit() {
    if (failure() == null) {
      Platform.runLater(Platform::exit);
    }
  }

  @Override
  public boolean isCurrent() {
    return fx.isCurrent();
  }

  @Override
  public void execute(Runnable task) {
    started.join();
    fx.execute(task);
  }

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    started.join();
    return fx.schedule(delay, task);
  }
}

package dev.buckler.bench.warm;

import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Has JMH run a benchmark on the JavaFX application thread, so that no hand-over is timed. */
public final class FxExecutor extends AbstractExecutorService {
  private volatile boolean shutDown;

  /** JMH asks for this signature. */
  public FxExecutor(int threads, String prefix) {
    if (threads != 1) {
      throw new IllegalArgumentException(prefix + " can have only one UI thread, not " + threads);
    }
    // JavaFX would warn that it is on the class path, which Monocle needs.
    Logger log = Logger.getLogger("javafx");
    log.setLevel(Level.SEVERE);
    var started = new CompletableFuture<Boolean>();
    Platform.setImplicitExit(false);
    // The UI thread becomes a daemon like its starter, so that the JVM can end.
    var starter = new Thread(() -> Platform.startup(() -> started.complete(true)));
    starter.setDaemon(true);
    starter.setUncaughtExceptionHandler(
        (thread, failure) -> started.completeExceptionally(failure));
    starter.start();
    started.join();
    log.setLevel(null);
  }

  @Override
  public void execute(Runnable task) {
    Platform.runLater(task);
  }

  @Override
  public void shutdown() {
    shutDown = true;
  }

  @Override
  public List<Runnable> shutdownNow() {
    shutdown();
    return List.of();
  }

  @Override
  public boolean isShutdown() {
    return shutDown;
  }

  @Override
  public boolean isTerminated() {
    return shutDown;
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) {
    return shutDown;
  }
}

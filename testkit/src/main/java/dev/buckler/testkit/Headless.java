package dev.buckler.testkit;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** The JavaFX toolkit with no display, and the way to its thread. */
final class Headless {
  private static volatile boolean started;

  private Headless() {}

  /** Starts the toolkit once. System properties that are set already are left alone. */
  static synchronized void start() {
    if (started) {
      return;
    }
    setUnlessSet("glass.platform", hasOwnHeadlessPlatform() ? "Headless" : "Monocle");
    setUnlessSet("monocle.platform", "Headless");
    setUnlessSet("headless.geometry", "1600x1200-32");
    setUnlessSet("prism.order", "sw");
    Platform.setImplicitExit(false);
    // The UI thread becomes a daemon like its starter, so that a plain main can end.
    var starting = new FutureTask<Void>(Headless::startUnlessRunning, null);
    var starter = new Thread(starting, "buckler-headless");
    starter.setDaemon(true);
    starter.start();
    result(starting);
    started = true;
  }

  private static void startUnlessRunning() {
    try {
      Platform.startup(() -> {});
    } catch (IllegalStateException running) {
      Platform.runLater(() -> {}); // fails in turn if the toolkit has exited
    }
  }

  private static boolean hasOwnHeadlessPlatform() {
    return Platform.class.getResource("/com/sun/glass/ui/headless/HeadlessPlatformFactory.class")
        != null;
  }

  private static void setUnlessSet(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }

  static <T> T get(Callable<T> code) {
    var task = new FutureTask<>(code);
    if (Platform.isFxApplicationThread()) {
      task.run();
    } else {
      Platform.runLater(task);
    }
    return result(task);
  }

  static void run(Runnable code) {
    get(Executors.callable(code));
  }

  /** Waits until what has been posted has run, and the next frame has been styled and laid out. */
  static void frame() {
    if (Platform.isFxApplicationThread()) {
      throw new IllegalStateException("The UI thread cannot wait for itself. Act from the test's.");
    }
    var laidOut = new CompletableFuture<Void>();
    run(
        () ->
            new AnimationTimer() {
              @Override
              public void handle(long now) {
                stop();
                Platform.runLater(() -> laidOut.complete(null));
              }
            }.start());
    result(laidOut);
  }

  static void frameIfStarted() {
    if (started) {
      frame();
    }
  }

  private static <T> T result(Future<T> future) {
    var patience = new Patience();
    try {
      return future.get(patience.nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failed.getCause());
    } catch (TimeoutException stuck) {
      throw patience.gaveUp("the UI thread to answer");
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new AssertionError("Interrupted while waiting for the UI thread", interrupted);
    }
  }
}

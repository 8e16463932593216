package dev.buckler.view;

import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;

/**
 * Runs the toolkit without a display for tests, and acts as the user. Call it off the UI thread.
 */
public final class Fx {
  private static final long PATIENCE_SECONDS = 60;

  static {
    try {
      Platform.startup(() -> {});
    } catch (IllegalStateException alreadyStarted) {
      // Another test has started it.
    }
    Platform.setImplicitExit(false);
  }

  private Fx() {}

  /** Calls {@code code} on the UI thread, and rethrows what it throws. */
  public static <T> T get(Callable<T> code) {
    var task = new FutureTask<>(code);
    Platform.runLater(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException e ? e : new IllegalStateException(failed);
    } catch (InterruptedException | TimeoutException stuck) {
      throw new AssertionError("The UI thread did not answer", stuck);
    }
  }

  /** Runs {@code code} on the UI thread, and then what it has posted there. */
  public static void run(Runnable code) {
    get(Executors.callable(code));
    get(() -> null);
  }

  /** Waits until {@code condition}, which is tested on the UI thread, holds. */
  public static void await(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!get(condition::getAsBoolean)) {
      if (System.nanoTime() > end) {
        throw new AssertionError("The condition never held");
      }
      pulse();
    }
  }

  /** Waits for the next frame's animation step, which comes just before its CSS and layout. */
  public static void pulse() {
    var seen = new CompletableFuture<Void>();
    run(
        () ->
            new javafx.animation.AnimationTimer() {
              @Override
              public void handle(long now) {
                stop();
                seen.complete(null);
              }
            }.start());
    seen.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    get(() -> null);
  }

  /** Shows {@code node} in a new, focused window. */
  public static Stage show(Node node) {
    Stage shown =
        get(
            () -> {
              var stage = new Stage();
              stage.setScene(new Scene(new StackPane(node), 600, 400));
              stage.show();
              stage.requestFocus();
              return stage;
            });
    pulse();
    return shown;
  }

  /** Clicks the middle of {@code node} with the mouse. */
  public static void click(Node node) {
    pulse();
    run(
        () -> {
          Bounds bounds = node.localToScreen(node.getLayoutBounds());
          var robot = new Robot();
          robot.mouseMove(bounds.getCenterX(), bounds.getCenterY());
          robot.mouseClick(MouseButton.PRIMARY);
        });
    pulse();
  }

  /** Presses {@code keys} together, and lets go of them. */
  public static void press(KeyCode... keys) {
    run(
        () -> {
          var robot = new Robot();
          Arrays.stream(keys).forEach(robot::keyPress);
          for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
          }
        });
    pulse();
  }

  /** Focuses {@code field}, and types {@code text} over what it holds, one key at a time. */
  public static void type(TextInputControl field, String text) {
    run(field::requestFocus);
    run(field::selectAll);
    if (text.isEmpty()) {
      run(field::deletePreviousChar);
    }
    for (String key : text.chars().mapToObj(Character::toString).toList()) {
      run(
          () ->
              field.fireEvent(
                  new KeyEvent(
                      KeyEvent.KEY_TYPED, key, "", KeyCode.UNDEFINED, false, false, false, false)));
    }
  }
}

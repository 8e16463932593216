package dev.buckler.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Looks, clicks and types. Call it from the test's thread, not the UI thread.
 *
 * <p>Each action first waits for its node to be there and enabled, and returns after the next
 * frame. A wait ends with an {@code AssertionError} that says what was on the screen: after a
 * minute, or the seconds in the system property {@code buckler.testkit.patience}, or at once if the
 * error handler has got a failure meanwhile.
 */
public final class User {
  private static final int TEXTS_IN_A_FAILURE = 60;

  private final FailureLog failures;

  User(FailureLog failures) {
    this.failures = failures;
  }

  /** Clicks the middle of a node with the mouse, and fails if something else gets the click. */
  public void click(By target) {
    click(target, MouseButton.PRIMARY);
  }

  /** Like {@link #click(By)}, with another button. The secondary one asks for a context menu. */
  public void click(By target, MouseButton button) {
    Pointer.click(usable(target), target, button, 1);
  }

  /** Clicks twice, quickly. */
  public void doubleClick(By target) {
    Pointer.click(usable(target), target, MouseButton.PRIMARY, 2);
  }

  /** Clicks a field, and types {@code text} over what it holds, one character at a time. */
  public void type(By field, String text) {
    click(field);
    Node focused = get(() -> frontWindow().getScene().getFocusOwner());
    Node editor = get(() -> focused == null ? null : editorIn(focused));
    if (!(editor instanceof TextInputControl input)) {
      throw new AssertionError("A click on " + field + " focused no text field, but " + focused);
    }
    Headless.run(input::selectAll);
    if (text.isEmpty()) {
      press(KeyCode.DELETE);
    }
    for (String character : text.codePoints().mapToObj(Character::toString).toList()) {
      var typed =
          new KeyEvent(
              KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false);
      Headless.run(() -> input.fireEvent(typed));
    }
    Headless.frame();
  }

  /** Presses {@code keys} together, in this order, and lets go of them. */
  public void press(KeyCode... keys) {
    Headless.frame();
    Headless.run(
        () -> {
          frontWindow().requestFocus(); // no window manager does so when another window closes
          var robot = new Robot();
          Arrays.stream(keys).forEach(robot::keyPress);
          for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
          }
        });
    Headless.frame();
  }

  /** Presses the close button of the window in front. */
  public void closeWindow() {
    run(
        () -> {
          Stage front = frontWindow();
          front.fireEvent(new WindowEvent(front, WindowEvent.WINDOW_CLOSE_REQUEST));
        });
  }

  /** Waits until there is such a node, and returns it. Touch it only in {@link #get}. */
  public Node see(By target) {
    return awaitValue(target.toString(), target::find);
  }

  /** Waits until there is no such node. */
  public void seeNo(By target) {
    await(target + " to go", () -> target.find().isEmpty());
  }

  /** Waits for a label, button, cell or field, and returns its text. */
  public String read(By target) {
    return awaitValue(target.toString(), () -> target.find().map(By::textOf));
  }

  /**
   * Waits until {@code condition}, which is tested on the UI thread after each frame, holds.
   *
   * @param what finishes "Waited for", in the failure's message
   */
  public void await(String what, BooleanSupplier condition) {
    awaitValue(what, () -> Optional.of(true).filter(unused -> condition.getAsBoolean()));
  }

  /** Calls {@code code} on the UI thread, and returns or throws what it does. */
  public <T> T get(Callable<T> code) {
    return Headless.get(code);
  }

  /** Runs {@code code} on the UI thread, and waits for the next frame. */
  public void run(Runnable code) {
    Headless.run(code);
    Headless.frame();
  }

  /**
   * Writes a PNG picture of the window in front, without its pop-ups, creating folders as needed.
   *
   * @throws UncheckedIOException if the file cannot be written
   */
  public void snapshot(Path file) {
    Headless.frame();
    try {
      Png.write(get(() -> frontWindow().getScene().snapshot(null)), file);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the picture " + file, e);
    }
  }

  private Node usable(By target) {
    return awaitValue(
        target + " to be there and enabled",
        () -> target.find().filter(node -> !node.isDisabled()));
  }

  private <T> T awaitValue(String what, Callable<Optional<T>> value) {
    var patience = new Patience();
    while (true) {
      Headless.frame();
      boolean failedBefore = !failures.isEmpty();
      Optional<T> found = get(value);
      if (found.isPresent()) {
        return found.get();
      }
      if (failedBefore) {
        failures.requireNone();
      }
      if (patience.isOver()) {
        List<String> seen = get(By::visibleTexts).stream().limit(TEXTS_IN_A_FAILURE).toList();
        throw patience.gaveUp(what + ". The screen shows " + seen);
      }
    }
  }

  /** A spinner or a picker keeps the focus itself, and passes keys to the field inside it. */
  private static @Nullable Node editorIn(Node focused) {
    return focused instanceof TextInputControl ? focused : focused.lookup(".text-input");
  }

  /** The focused window, or else the newest. */
  private static Stage frontWindow() {
    return Window.getWindows().stream()
        .filter(Stage.class::isInstance)
        .map(Stage.class::cast)
        .reduce((older, newer) -> older.isFocused() && !newer.isFocused() ? older : newer)
        .orElseThrow(() -> new AssertionError("No window is showing"));
  }
}

package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.view.Binder;
import dev.buckler.view.Fx;
import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import dev.buckler.view.template.Cells;
import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.text.AppLocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** Shows a control in a window, reads it as a user would, and allows no unexpected failure. */
abstract class ListFixture {
  static final View<Person> NAME = Cells.liveText(person -> person.name);

  private static final Logger CSS_LOG = Logger.getLogger("javafx.css");

  final List<String> failures = new CopyOnWriteArrayList<>();
  final AppLocale locale = new AppLocale(Locale.US);
  final AtomicInteger builds = new AtomicInteger();
  private final List<Runnable> cleanUps = new ArrayList<>();
  Mounted mounted;
  Stage stage;

  @BeforeAll
  static void startToolkit() {
    Fx.pulse();
  }

  @BeforeEach
  final void failOnStyleWarnings() {
    CSS_LOG.setFilter(warning -> failures.add(warning.getMessage()));
  }

  @AfterEach
  final void closeWindows() {
    Fx.run(() -> cleanUps.forEach(Runnable::run));
    cleanUps.clear();
    Fx.run(() -> CSS_LOG.setFilter(null)); // after what the view had left for later
    assertThat(failures).isEmpty();
  }

  final <M> void show(M model, Node control, Consumer<Binder<M>> bindings) {
    ErrorHandler errors = (where, failure) -> failures.add(where + ": " + failure.getMessage());
    View<M> view =
        bind -> {
          bindings.accept(bind);
          return control;
        };
    Fx.run(
        () -> {
          Thread ui = Thread.currentThread();
          Thread.UncaughtExceptionHandler usual = ui.getUncaughtExceptionHandler();
          ui.setUncaughtExceptionHandler(
              (thread, failure) ->
                  failures.add(failure + " " + Arrays.toString(failure.getStackTrace())));
          mounted = Views.mount(view, model, errors, locale);
          cleanUps.add(mounted::close);
          cleanUps.add(() -> ui.setUncaughtExceptionHandler(usual));
        });
    stage = Fx.show(control);
    cleanUps.add(stage::close);
    Fx.pulse();
  }

  /** Runs {@code change} on the UI thread, and waits until the screen shows its outcome. */
  static void act(Runnable change) {
    Fx.run(change);
    Fx.pulse();
  }

  final <T> View<T> counted(View<T> view) {
    return bind -> {
      builds.incrementAndGet();
      return view.build(bind);
    };
  }

  static <T> View<T> prefixed(String prefix) {
    return Cells.text(item -> prefix + item);
  }

  final List<String> takeFailures() {
    Fx.pulse();
    List<String> taken = List.copyOf(failures);
    failures.clear();
    return taken;
  }

  /** The rows of {@code control} that are on screen and filled, from the first. */
  static List<IndexedCell<?>> cells(Node control) {
    return Fx.get(
        () ->
            ((Parent) control.lookup(".sheet"))
                .getChildrenUnmodifiable().stream()
                    .<IndexedCell<?>>map(cell -> (IndexedCell<?>) cell)
                    .filter(cell -> cell.isVisible() && !cell.isEmpty())
                    .sorted(Comparator.comparingInt(IndexedCell::getIndex))
                    .toList());
  }

  /** What each row on screen reads. */
  static List<String> rows(Node control) {
    List<IndexedCell<?>> cells = cells(control);
    return Fx.get(() -> cells.stream().map(ListFixture::textOf).toList());
  }

  static List<String> selectedRows(Node control) {
    List<IndexedCell<?>> cells = cells(control);
    return Fx.get(
        () -> cells.stream().filter(IndexedCell::isSelected).map(ListFixture::textOf).toList());
  }

  /** The visible texts in {@code node}, between bars. */
  static String textOf(Node node) {
    Stream<String> parts = Stream.of();
    if (node instanceof Text text) {
      parts = Stream.of(text.getText());
    } else if (node instanceof Parent parent) {
      parts =
          parent.getChildrenUnmodifiable().stream()
              .filter(Node::isVisible)
              .map(ListFixture::textOf);
    }
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("|"));
  }

  static String read(Node node) {
    Fx.pulse();
    return Fx.get(() -> textOf(node));
  }

  static void doubleClick(Node node) {
    Fx.click(node);
    Bounds at = Fx.get(() -> node.localToScene(node.getLayoutBounds()));
    // The robot's second click would count as one only on a machine that is quick enough.
    act(
        () ->
            node.fireEvent(
                new MouseEvent(
                    MouseEvent.MOUSE_CLICKED,
                    at.getCenterX(),
                    at.getCenterY(),
                    0,
                    0,
                    MouseButton.PRIMARY,
                    2,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null)));
  }

  static void clickWith(KeyCode modifier, Node node) {
    Fx.run(() -> new Robot().keyPress(modifier));
    Fx.click(node);
    act(() -> new Robot().keyRelease(modifier));
  }
}

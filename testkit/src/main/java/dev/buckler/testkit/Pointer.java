package dev.buckler.testkit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Clicks through the toolkit's robot, and checks that the click lands where it was aimed. */
final class Pointer {
  private static final double BEYOND_DOUBLE_CLICK = 24;

  private Pointer() {}

  static void click(Node node, By name, MouseButton button, int times) {
    Headless.run(() -> bringIntoSight(node));
    Headless.frame();
    var hit = new AtomicReference<@Nullable Node>();
    Window window = Headless.get(() -> node.getScene().getWindow());
    List<Node> around =
        Headless.get(() -> Stream.iterate(node, Objects::nonNull, Node::getParent).toList());
    var landed = new AtomicBoolean();
    var menuRequested = new AtomicBoolean();
    EventHandler<ContextMenuEvent> menuWitness = request -> menuRequested.set(true);
    EventHandler<MouseEvent> witness =
        press -> {
          if (press.getTarget() instanceof Node target && hit.compareAndSet(null, target)) {
            landed.set(isPart(target, node) || passesOn(around, target));
          }
        };
    Headless.run(
        () -> {
          window.addEventFilter(MouseEvent.MOUSE_PRESSED, witness);
          window.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menuWitness);
          Bounds bounds = node.localToScreen(node.getLayoutBounds());
          var robot = new Robot();
          // Coming from elsewhere keeps this click from counting as the second of a double one.
          boolean roomToTheLeft = bounds.getCenterX() - window.getX() > BEYOND_DOUBLE_CLICK;
          double aside = roomToTheLeft ? -BEYOND_DOUBLE_CLICK : BEYOND_DOUBLE_CLICK;
          robot.mouseMove(bounds.getCenterX() + aside, bounds.getCenterY());
          robot.mouseMove(bounds.getCenterX(), bounds.getCenterY());
          for (int i = 0; i < times; i++) {
            robot.mouseClick(button);
          }
        });
    Headless.frame();
    Headless.run(
        () -> {
          window.removeEventFilter(MouseEvent.MOUSE_PRESSED, witness);
          window.removeEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menuWitness);
        });
    if (landed.get() && button == MouseButton.SECONDARY && !menuRequested.get()) {
      Headless.run(() -> requestMenu(node, requireNonNull(hit.get())));
      Headless.frame();
    }
    if (!landed.get()) {
      throw new AssertionError(
          "A click on "
              + name
              + (hit.get() == null ? " missed its window" : " landed on " + hit.get()));
    }
  }

  /** A desktop follows the secondary button with this event, and a headless platform may not. */
  private static void requestMenu(Node node, Node target) {
    if (node.getScene() == null) {
      return;
    }
    Bounds inScene = node.localToScene(node.getLayoutBounds());
    Bounds onScreen = node.localToScreen(node.getLayoutBounds());
    double x = inScene.getCenterX();
    double y = inScene.getCenterY();
    // A cell may have replaced the part that was hit, on being selected.
    Node receiver = target.getScene() == null ? node : target;
    receiver.fireEvent(
        new ContextMenuEvent(
            ContextMenuEvent.CONTEXT_MENU_REQUESTED,
            x,
            y,
            onScreen.getCenterX(),
            onScreen.getCenterY(),
            false,
            new PickResult(receiver, x, y)));
  }

  private static boolean isPart(Node target, Node node) {
    return Stream.iterate(target, Objects::nonNull, Node::getParent).anyMatch(node::equals);
  }

  /** A text's own box may let clicks through to the control that it is in. */
  private static boolean passesOn(List<Node> nodeAndAncestors, Node target) {
    int above = nodeAndAncestors.indexOf(target);
    return above > 0
        && nodeAndAncestors.subList(0, above).stream()
            .anyMatch(node -> node.isMouseTransparent() || !node.isPickOnBounds());
  }

  private static void bringIntoSight(Node node) {
    if (node.getScene().getWindow() instanceof Stage stage) {
      stage.toFront();
      stage.requestFocus();
    }
    for (Node at = node; at.getParent() != null; at = at.getParent()) {
      if (at.getParent() instanceof ScrollPane pane && pane.getContent() != null) {
        scroll(pane, node);
      }
    }
  }

  private static void scroll(ScrollPane pane, Node node) {
    Bounds target = node.localToScene(node.getLayoutBounds());
    Bounds content = pane.getContent().localToScene(pane.getContent().getLayoutBounds());
    double seen = pane.getViewportBounds().getHeight();
    double top = pane.localToScene(pane.getLayoutBounds()).getMinY();
    boolean outside = target.getCenterY() < top || target.getCenterY() > top + seen;
    if (outside && content.getHeight() > seen) {
      double fraction =
          (target.getCenterY() - content.getMinY() - seen / 2) / (content.getHeight() - seen);
      double range = pane.getVmax() - pane.getVmin();
      pane.setVvalue(pane.getVmin() + range * Math.max(0, Math.min(1, fraction)));
    }
  }
}

package dev.buckler.view.internal.window;

import java.lang.ref.WeakReference;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Takes the focus to a new page or dialog, and back afterwards.
 *
 * <p>The button that opens a page is disabled for as long as its command waits for the result.
 * JavaFX then hands the focus to a neighbour, and the button cannot take it back until the command
 * has ended. So this remembers where the user really was, and waits for the button.
 */
final class FocusKeeper implements ChangeListener<Node>, Runnable, Predicate<Node> {
  private final Scene scene;
  private WeakReference<@Nullable Node> displaced = new WeakReference<>(null);
  private Subscription awaiting = Subscription.EMPTY;
  private @Nullable Node entering;

  FocusKeeper(Scene scene) {
    this.scene = scene;
    scene.focusOwnerProperty().addListener(this);
    scene.addPostLayoutPulseListener(this);
  }

  /** Has {@code node} take the focus when its dialog opens, wherever the platform has put it. */
  static void prefer(Node node) {
    node.getProperties().put(FocusKeeper.class, true);
  }

  private static boolean isPreferred(Node node) {
    return node.hasProperties() && node.getProperties().containsKey(FocusKeeper.class);
  }

  /** Where the user has left the focus. */
  @Nullable Node owner() {
    Node meant = displaced.get();
    return meant != null && meant.getScene() == scene ? meant : scene.getFocusOwner();
  }

  /** Focuses {@code before} if it is still in {@code area}, and otherwise the first control. */
  void moveInto(Node area, @Nullable Node before) {
    if (area.getScene() != scene || area.isDisabled()) {
      return;
    }
    userActed();
    entering = area;
    Platform.requestNextPulse();
    if (before != null && Nodes.isInside(before, area)) {
      focusWhenEnabled(before);
    }
  }

  /** Returns the focus to the button that opened a window, which has now closed. */
  void regain() {
    Node meant = displaced.get();
    if (meant != null) {
      moveInto(scene.getRoot(), meant);
    }
  }

  /** Whatever the user does next decides where the focus is. */
  void userActed() {
    displaced.clear();
    awaiting.unsubscribe();
    awaiting = Subscription.EMPTY;
  }

  private void focusWhenEnabled(Node node) {
    if (!node.isDisabled()) {
      node.requestFocus();
      return;
    }
    displaced = new WeakReference<>(node);
    awaiting =
        node.disabledProperty()
            .subscribe(
                () -> {
                  userActed();
                  // The node learns that it can take the focus only after its listeners have run.
                  Platform.runLater(() -> focusUnlessOvertaken(node));
                });
  }

  private void focusUnlessOvertaken(Node node) {
    if (node.getScene() == scene) {
      moveInto(node, node);
    }
  }

  @Override
  public void changed(
      ObservableValue<? extends Node> owner, @Nullable Node before, @Nullable Node now) {
    if (before != null && before.isDisable() && displaced.get() == null) {
      displaced = new WeakReference<>(before);
    }
  }

  /** Runs after each layout. Only then do controls have the skins that hold their parts. */
  @Override
  public void run() {
    Node area = entering;
    entering = null;
    if (area == null) {
      return;
    }
    Node first =
        area instanceof StyledPane ? Nodes.firstUsable(area, FocusKeeper::isPreferred) : null;
    if (first != null) {
      first.getProperties().remove(FocusKeeper.class);
    } else if (!Nodes.isInside(scene.getFocusOwner(), area)) {
      first = Nodes.firstUsable(area, this);
    }
    if (first != null) {
      first.requestFocus();
    }
  }

  @Override
  public boolean test(Node node) {
    return node.isFocusTraversable();
  }
}

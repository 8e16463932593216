package dev.buckler.view.internal.window;

import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;

/** Questions about the scene graph. */
final class Nodes {
  private Nodes() {}

  static boolean isInside(@Nullable Node node, Node area) {
    Node at = node;
    while (at != null && at != area) {
      at = at.getParent();
    }
    return at != null;
  }

  /** The first node in {@code area} that is visible, enabled and {@code wanted}. */
  static @Nullable Node firstUsable(Node area, Predicate<Node> wanted) {
    if (!area.isVisible() || area.isDisabled()) {
      return null;
    }
    if (wanted.test(area)) {
      return area;
    }
    if (area instanceof Parent parent) {
      for (Node child : parent.getChildrenUnmodifiable()) {
        Node found = firstUsable(child, wanted);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }
}

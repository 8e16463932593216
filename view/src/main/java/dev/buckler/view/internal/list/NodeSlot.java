package dev.buckler.view.internal.list;

import dev.buckler.view.internal.template.Slot;
import dev.buckler.view.internal.template.ViewPool;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** A slot for a place that always needs a node. An item with no template gets a label. */
final class NodeSlot<T> implements Slot.Display {
  final Slot<T> slot;
  private BiConsumer<Node, Node> onSwap = (before, now) -> {};
  private @Nullable Node node;
  private @Nullable Label label;
  private boolean ended;

  NodeSlot(ViewPool<T> views, T item) {
    slot = views.slot(this);
    slot.show(item);
  }

  Node node() {
    if (node == null) {
      node = label(null);
    }
    return node;
  }

  /** Has {@code swap} called with the old and the new node whenever the template changes. */
  void onSwap(BiConsumer<Node, Node> swap) {
    onSwap = swap;
  }

  /** Lets go of the item. The caller has taken the node off the screen. */
  void end() {
    ended = true;
    slot.show(null);
  }

  @Override
  public void display(@Nullable Node content, @Nullable Object plain) {
    if (!ended) {
      Node before = node;
      Node now = content != null ? content : label(plain);
      node = now;
      if (before != null && before != now) {
        onSwap.accept(before, now);
      }
    }
  }

  private Label label(@Nullable Object plain) {
    if (label == null) {
      label = new Label();
    }
    label.setText(plain == null ? null : plain.toString());
    return label;
  }
}

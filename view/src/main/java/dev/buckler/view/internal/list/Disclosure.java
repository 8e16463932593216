package dev.buckler.view.internal.list;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TreeItem;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Tells a tree node that a row shows it, and keeps the row's arrow in step with its children. */
final class Disclosure {
  private final IndexedCell<?> row;
  private final Supplier<@Nullable Node> arrow;
  private @Nullable TreeItem<?> node;
  private Subscription shown = Subscription.EMPTY;

  Disclosure(IndexedCell<?> row, Supplier<@Nullable Node> arrow) {
    this.row = row;
    this.arrow = arrow;
    CellContent.emptyWhenUnused(row);
  }

  void show(@Nullable TreeItem<?> next) {
    if (next != node) {
      shown.unsubscribe();
      node = next;
      shown = next instanceof TreeNode<?> own ? own.onScreen(this::update) : Subscription.EMPTY;
      update();
    }
  }

  private void update() {
    Node drawn = arrow.get();
    if (drawn != null) {
      drawn.setVisible(node != null && !node.isLeaf());
    }
    row.requestLayout();
  }
}

package dev.buckler.view.internal.list;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;

/**
 * Finds an item in the closed branches of a tree, nearest levels first, and opens those above it.
 */
final class TreeSearch<T> {
  /** A tree may have no end, and the item may be nowhere in it. */
  private static final int MOST_ITEMS = 10_000;

  /** An item on the way, with its node if it has one already. */
  private record Step<T>(T item, @Nullable TreeItem<T> node, @Nullable Step<T> above) {}

  private final TreeRows<T> tree;

  private TreeSearch(TreeRows<T> tree) {
    this.tree = tree;
  }

  static <T> void openWayTo(T item, TreeRows<T> tree) {
    var search = new TreeSearch<>(tree);
    Step<T> parent = search.parentOf(item);
    if (parent != null) {
      tree.change(() -> search.open(parent));
    }
  }

  private @Nullable Step<T> parentOf(T sought) {
    Queue<Step<T>> unseen = new ArrayDeque<>(nodesOf(tree.root, null));
    int met = 0;
    for (Step<T> step; met < MOST_ITEMS && (step = unseen.poll()) != null; ) {
      List<Step<T>> children = childrenOf(step);
      if (placeOf(sought, children) >= 0) {
        return step;
      }
      unseen.addAll(children);
      met += children.size();
    }
    return null;
  }

  private List<Step<T>> childrenOf(Step<T> step) {
    TreeItem<T> node = step.node;
    // Branches that say themselves what is a leaf are promised no question before the user's.
    boolean lazy = tree.<@Nullable Boolean>ask(() -> tree.branches.isLeaf(step.item), true) != null;
    if (node != null && (lazy || node.isExpanded())) {
      return nodesOf(node, step);
    }
    List<Step<T>> children = new ArrayList<>();
    if (!lazy) {
      for (T child :
          tree.<List<T>>ask(
              () -> new ArrayList<>(tree.branches.childrenOf(step.item)), List.of())) {
        if (child != null) {
          children.add(new Step<>(child, null, step));
        }
      }
    }
    return children;
  }

  private List<Step<T>> nodesOf(TreeItem<T> parent, @Nullable Step<T> above) {
    List<Step<T>> steps = new ArrayList<>();
    for (TreeItem<T> node : parent.getChildren()) {
      if (node.getValue() != null) {
        steps.add(new Step<>(node.getValue(), node, above));
      }
    }
    return steps;
  }

  private int placeOf(T item, List<Step<T>> steps) {
    List<T> items = steps.stream().map(Step::item).toList();
    return RowFinder.find(Collections.singletonList(item), items, tree.key())[0];
  }

  /** Expands from the top down, since a node has no children before that. */
  private @Nullable TreeItem<T> open(Step<T> step) {
    TreeItem<T> parent = step.above == null ? tree.root : open(step.above);
    List<Step<T>> siblings = parent == null ? List.of() : nodesOf(parent, null);
    int place = placeOf(step.item, siblings);
    TreeItem<T> node = place < 0 ? null : siblings.get(place).node;
    if (node != null) {
      node.setExpanded(true);
    }
    return node;
  }
}

package dev.buckler.view.internal.list;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.control.TreeItem;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** An item in a tree. It asks for its children only while it is expanded or on screen. */
final class TreeNode<T> extends TreeItem<T> {
  private final TreeRows<T> tree;
  private final InvalidationListener onChildren = unused -> childrenChanged();
  private final List<Runnable> cells = new ArrayList<>(0);
  private @Nullable List<? extends T> source;
  private @Nullable ChildNodes<T> nodes;
  private boolean following;
  private boolean peeking;
  private boolean leaf;

  TreeNode(TreeRows<T> tree, T item) {
    super(item);
    this.tree = tree;
    if (item != null && tree.ask(() -> tree.branches.startsExpanded(item), false)) {
      setExpanded(true);
      resume();
    }
    expandedProperty()
        .subscribe(
            (before, expanded) -> {
              if (expanded) {
                resume();
              } else {
                pause();
              }
            });
  }

  /** JavaFX asks this of every node above the viewport, so it answers from what is known. */
  @Override
  public boolean isLeaf() {
    return leaf && getChildren().isEmpty();
  }

  void resume() {
    if (isExpanded() && !following) {
      following = true;
      if (nodes == null) {
        nodes = new ChildNodes<>(tree, this);
      }
      nodes.follow(source());
    }
  }

  void pause() {
    if (following && nodes != null) {
      following = false;
      nodes.pause();
    }
  }

  /** Lets go of every list here and below, without waiting for the cells to move on. */
  void end() {
    following = false;
    stopPeeking();
    if (nodes != null) {
      nodes.end();
    }
  }

  void replace(T version) {
    if (version != getValue()) {
      pause();
      stopPeeking();
      source = null;
      setValue(version);
      resume();
      if (!cells.isEmpty()) {
        peek();
        cells.forEach(Runnable::run);
      }
    }
  }

  /** A cell shows this node, and wants {@code onLeafChange} called until it unsubscribes. */
  Subscription onScreen(Runnable onLeafChange) {
    cells.add(onLeafChange);
    peek();
    return () -> {
      cells.remove(onLeafChange);
      if (cells.isEmpty()) {
        stopPeeking();
      }
    };
  }

  private List<? extends T> source() {
    T item = getValue();
    if (source == null) {
      source =
          item == null
              ? List.of()
              : tree.<List<? extends T>>ask(
                  () -> requireNonNull(tree.branches.childrenOf(item), "The children are null"),
                  List.of());
    }
    return source;
  }

  private void peek() {
    T item = getValue();
    Boolean known = item == null ? Boolean.TRUE : tree.ask(() -> tree.branches.isLeaf(item), true);
    leaf = known != null ? known : source().isEmpty();
    if (known == null && !peeking && source() instanceof Observable list) {
      peeking = true;
      list.addListener(onChildren);
    }
  }

  private void stopPeeking() {
    if (peeking && source instanceof Observable list) {
      list.removeListener(onChildren);
    }
    peeking = false;
  }

  private void childrenChanged() {
    List<? extends T> changed = source;
    boolean empty = changed == null || changed.isEmpty();
    if (empty != leaf || !tree.owner().binder.context().isUiThread()) {
      tree.owner().binder.context().ui().thread().run(() -> showLeaf(changed, empty));
    }
  }

  private void showLeaf(@Nullable List<? extends T> changed, boolean empty) {
    if (changed == source && empty != leaf) {
      leaf = empty;
      cells.forEach(Runnable::run);
    }
  }
}

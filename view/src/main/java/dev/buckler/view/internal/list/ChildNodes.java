package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.List;
import java.util.function.Function;
import javafx.collections.ObservableList;
import javafx.scene.control.TreeItem;

/** Keeps the children of one tree node equal to a list, in the tree's order. */
final class ChildNodes<T> implements ListFeed.Sink<T>, Holders.Keeper<T, TreeNode<T>> {
  private final TreeRows<T> tree;
  private final ObservableList<TreeItem<T>> children;
  private final Holders<T, TreeNode<T>> nodes = new Holders<>(this);
  private final ListFeed<T> feed;

  ChildNodes(TreeRows<T> tree, TreeItem<T> parent) {
    this.tree = tree;
    children = parent.getChildren();
    ModelBinding<?> binding = tree.owner().selection();
    ViewContext context = tree.owner().binder.context();
    var sorting = new SortedRows<T>(binding, context, tree.order, nodes.items, this, tree::touched);
    feed = new ListFeed<>(binding, context, sorting.unsorted, sorting);
  }

  /** Follows {@code list}, and the children of those of its items that are expanded. */
  void follow(List<? extends T> list) {
    tree.change(
        () -> {
          feed.follow(list);
          nodes.holders.forEach(TreeNode::resume);
        });
  }

  /** Stops following, here and below. The nodes stay, and remember which of them are expanded. */
  void pause() {
    feed.stop();
    nodes.holders.forEach(TreeNode::pause);
  }

  void end() {
    feed.stop();
    nodes.holders.forEach(TreeNode::end);
  }

  Function<? super T, ?> key() {
    return feed.key();
  }

  @Override
  public void accept(Splice<T> splice) {
    // Children that come as a plain list are known by the keys of the roots.
    Function<? super T, ?> own = key();
    tree.change(() -> nodes.apply(splice, own == Function.identity() ? tree.key() : own));
  }

  @Override
  public TreeNode<T> create(T item) {
    return new TreeNode<>(tree, item);
  }

  @Override
  public void update(TreeNode<T> node, T item) {
    node.replace(item);
  }

  @Override
  public void discard(List<TreeNode<T>> gone) {
    gone.forEach(TreeNode::end);
  }

  @Override
  public void arrange(int from, int to, List<TreeNode<T>> range) {
    if (children.size() + range.size() == nodes.holders.size()) {
      children.addAll(from, range);
    } else {
      children.setAll(nodes.holders); // JavaFX would remove nodes one by one, each at a linear cost
    }
  }
}

package dev.buckler.view.internal.list;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.Slot;
import dev.buckler.view.internal.template.ViewPool;
import dev.buckler.view.list.Branches;
import dev.buckler.view.list.TreeItems;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.TreeViewSkin;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Binds a tree view. */
final class TreeBindings<M, T> extends RowBindings<M, T, TreeItems<M, T>>
    implements TreeItems<M, T> {
  private final TreeView<T> tree;
  private final TreeRows<T> rows;
  private final ViewPool<T> views;

  private TreeBindings(ViewBinder<M> binder, TreeView<T> tree, TreeRows<T> rows) {
    super(binder, tree, new RowPort<>(rows::items, tree.getSelectionModel(), tree.getFocusModel()));
    this.tree = tree;
    this.rows = rows;
    views = new ViewPool<>(binder, tree, scope);
    tree.setCellFactory(unused -> new Cell());
  }

  static <M, T> TreeItems<M, T> of(
      ViewBinder<M> binder,
      TreeView<T> tree,
      Function<? super M, ? extends List<? extends T>> roots,
      Branches<T> branches) {
    var rows = new TreeRows<>(branches);
    tree.setShowRoot(false);
    tree.setRoot(rows.root);
    var bindings = new TreeBindings<>(binder, tree, rows);
    rows.bind(bindings, roots, bindings.views::refresh);
    return bindings;
  }

  @Override
  public TreeItems<M, T> template(View<? super T> cell) {
    views.use(cell);
    return this;
  }

  @Override
  TreeItems<M, T> self() {
    return this;
  }

  @Override
  void openWayTo(T item) {
    TreeSearch.openWayTo(item, rows);
  }

  @Override
  Function<? super T, ?> key() {
    return rows.key();
  }

  @Override
  void setPlaceholder(Node placeholder) {
    tree.setSkin(new PlaceholderSkin<>(tree, placeholder));
  }

  private final class Cell extends TreeCell<T> implements Slot.Display {
    private final Slot<T> slot = views.slot(this);
    private final Disclosure disclosure = new Disclosure(this, this::getDisclosureNode);

    @Override
    protected boolean isItemChanged(T before, T now) {
      return true; // the same item may have another node
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
      disclosure.show(empty ? null : getTreeItem());
      super.updateItem(item, empty);
      slot.show(item);
      cellMoved();
    }

    @Override
    public void display(@Nullable Node node, @Nullable Object plain) {
      CellContent.display(this, node, plain);
    }
  }

  /** A tree view has no placeholder of its own. */
  private static final class PlaceholderSkin<T> extends TreeViewSkin<T> {
    private final StackPane holder;

    PlaceholderSkin(TreeView<T> tree, Node placeholder) {
      super(tree);
      holder = new StackPane(placeholder);
      holder.getStyleClass().add("placeholder");
      holder.visibleProperty().bind(Bindings.isEmpty(tree.getRoot().getChildren()));
      getChildren().add(holder);
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
      super.layoutChildren(x, y, width, height);
      holder.resizeRelocate(x, y, width, height);
    }
  }
}

package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.list.Branches;
import dev.buckler.view.list.Column;
import dev.buckler.view.list.TableItems;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.SortEvent;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;

/** Binds a tree table. */
final class TreeTableBindings<M, T>
    extends RowBindings<M, T, TableItems<M, T, TreeTableColumn<T, T>>>
    implements TableItems<M, T, TreeTableColumn<T, T>> {
  private final TreeTableView<T> table;
  private final TreeRows<T> rows;
  private final OfTreeTable columns;

  private TreeTableBindings(ViewBinder<M> binder, TreeTableView<T> table, TreeRows<T> rows) {
    super(
        binder,
        table,
        new RowPort<>(rows::items, table.getSelectionModel(), table.getFocusModel()));
    this.table = table;
    this.rows = rows;
    columns = new OfTreeTable();
    table.setRowFactory(unused -> new Row());
  }

  static <M, T> TableItems<M, T, TreeTableColumn<T, T>> of(
      ViewBinder<M> binder,
      TreeTableView<T> table,
      Function<? super M, ? extends List<? extends T>> roots,
      Branches<T> branches) {
    var rows = new TreeRows<>(branches);
    var sortOrder = List.copyOf(table.getSortOrder());
    table.setShowRoot(false);
    table.setRoot(rows.root);
    var bindings = new TreeTableBindings<>(binder, table, rows);
    rows.bind(bindings, roots, bindings.columns::refresh);
    // The nodes have followed the comparator by the time that the table would sort them.
    table.setSortPolicy(unused -> true);
    table.addEventHandler(SortEvent.ANY, Event::consume);
    table.getSortOrder().setAll(sortOrder); // a new root has cleared it
    binder.onClose(table.comparatorProperty().subscribe(bindings::sort)::unsubscribe);
    return bindings;
  }

  private void sort(@Nullable Comparator<TreeItem<T>> ofNodes) {
    Comparator<T> ofItems =
        ofNodes == null
            ? null
            : columns.orderBy(
                table.getSortOrder(), Comparator.comparing(TreeItem<T>::new, ofNodes));
    rows.change(() -> rows.order.set(ofItems));
  }

  @Override
  public TableItems<M, T, TreeTableColumn<T, T>> column(
      TreeTableColumn<T, T> column, Column<T> content) {
    column.setCellValueFactory(row -> row.getValue().valueProperty());
    var contents = columns.bind(column, content);
    column.setCellFactory(unused -> new Cell<>(contents));
    if (column.getTreeTableView() == null) {
      table.getColumns().add(column);
    }
    if (column.isEditable()) {
      table.setEditable(true);
    }
    return this;
  }

  @Override
  TableItems<M, T, TreeTableColumn<T, T>> self() {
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
    table.setPlaceholder(placeholder);
  }

  private final class OfTreeTable extends Columns<T, TreeTableColumn<T, ?>> {
    private final TreeTableView<T> view = TreeTableBindings.this.table;

    OfTreeTable() {
      super(TreeTableBindings.this.binder, control, TreeTableBindings.this.scope);
    }

    @Override
    List<TreeTableColumn<T, ?>> leaves() {
      return view.getVisibleLeafColumns();
    }

    @Override
    int editingColumn() {
      return view.getEditingCell() == null ? -1 : view.getEditingCell().getColumn();
    }

    @Override
    int focusedColumn() {
      return view.getSelectionModel().isCellSelectionEnabled()
          ? view.getFocusModel().getFocusedCell().getColumn()
          : -1;
    }

    @Override
    boolean isDescending(TreeTableColumn<T, ?> column) {
      return column.getSortType() == TreeTableColumn.SortType.DESCENDING;
    }

    @Override
    void edit(TreeTableColumn<T, ?> column) {
      view.layout();
      view.edit(view.getFocusModel().getFocusedIndex(), column);
    }
  }

  private final class Row extends TreeTableRow<T> {
    private final Disclosure disclosure = new Disclosure(this, this::getDisclosureNode);

    @Override
    protected boolean isItemChanged(T before, T now) {
      return true; // the same item may have another node
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
      disclosure.show(empty ? null : getTreeItem());
      super.updateItem(item, empty);
      cellMoved();
    }
  }

  private static final class Cell<T> extends TreeTableCell<T, T> {
    private final ColumnCell<T> content;

    Cell(Function<IndexedCell<T>, ColumnCell<T>> contents) {
      content = contents.apply(this);
    }

    @Override
    protected boolean isItemChanged(T before, T now) {
      return before != now;
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
      super.updateItem(item, empty);
      content.show(item);
    }

    @Override
    public void startEdit() {
      super.startEdit();
      content.editStarted();
    }

    @Override
    public void cancelEdit() {
      super.cancelEdit();
      content.editEnded();
    }
  }
}

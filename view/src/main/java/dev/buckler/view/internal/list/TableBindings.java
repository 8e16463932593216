package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.list.Column;
import dev.buckler.view.list.TableItems;
import dev.buckler.viewmodel.internal.collection.SplicedList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.SortEvent;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Binds a table. */
final class TableBindings<M, T> extends RowBindings<M, T, TableItems<M, T, TableColumn<T, T>>>
    implements TableItems<M, T, TableColumn<T, T>> {
  private final TableView<T> table;
  private final ListBinding<M, T> source;
  private final OfTable columns;

  private TableBindings(
      ViewBinder<M> binder,
      TableView<T> table,
      SplicedList<T> rows,
      Function<? super M, ? extends List<? extends T>> items) {
    super(
        binder, table, new RowPort<>(() -> rows, table.getSelectionModel(), table.getFocusModel()));
    this.table = table;
    columns = new OfTable();
    var sorting =
        new SortedRows<T>(
            selection(),
            binder.context(),
            table.comparatorProperty().map(usual -> columns.orderBy(table.getSortOrder(), usual)),
            rows,
            splice -> change(rows, splice),
            columns::refresh);
    source = new ListBinding<>(binder, table, items, sorting.unsorted, sorting);
    // The rows have followed the comparator by the time that the table would sort them.
    table.setSortPolicy(unused -> true);
    table.addEventHandler(SortEvent.ANY, Event::consume);
    table.setRowFactory(unused -> new Row());
    binder.add(source);
  }

  static <M, T> TableItems<M, T, TableColumn<T, T>> of(
      ViewBinder<M> binder,
      TableView<T> table,
      Function<? super M, ? extends List<? extends T>> items) {
    var rows = new SplicedList<T>();
    var sortOrder = List.copyOf(table.getSortOrder());
    table.setItems(rows);
    var bindings = new TableBindings<>(binder, table, rows, items);
    table.getSortOrder().setAll(sortOrder); // new items have cleared it
    return bindings;
  }

  @Override
  public TableItems<M, T, TableColumn<T, T>> column(TableColumn<T, T> column, Column<T> content) {
    column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
    var contents = columns.bind(column, content);
    column.setCellFactory(unused -> new Cell<>(contents));
    if (column.getTableView() == null) {
      table.getColumns().add(column);
    }
    if (column.isEditable()) {
      table.setEditable(true);
    }
    return this;
  }

  @Override
  TableItems<M, T, TableColumn<T, T>> self() {
    return this;
  }

  @Override
  Function<? super T, ?> key() {
    return source.key();
  }

  @Override
  void setPlaceholder(Node placeholder) {
    table.setPlaceholder(placeholder);
  }

  private final class OfTable extends Columns<T, TableColumn<T, ?>> {
    private final TableView<T> view = TableBindings.this.table;

    OfTable() {
      super(TableBindings.this.binder, control, TableBindings.this.scope);
    }

    @Override
    List<TableColumn<T, ?>> leaves() {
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
    boolean isDescending(TableColumn<T, ?> column) {
      return column.getSortType() == TableColumn.SortType.DESCENDING;
    }

    @Override
    void edit(TableColumn<T, ?> column) {
      view.layout();
      view.edit(view.getFocusModel().getFocusedIndex(), column);
    }
  }

  private final class Row extends TableRow<T> {
    Row() {
      CellContent.emptyWhenUnused(this);
    }

    @Override
    protected boolean isItemChanged(T before, T now) {
      return before != now;
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
      super.updateItem(item, empty);
      cellMoved();
    }
  }

  private static final class Cell<T> extends TableCell<T, T> {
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

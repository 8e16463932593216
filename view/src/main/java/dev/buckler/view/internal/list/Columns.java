package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.TemplateScope;
import dev.buckler.view.internal.template.ViewPool;
import dev.buckler.view.list.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.event.EventHandler;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumnBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The bound columns of a table or a tree table, and the keys that edit them. */
abstract class Columns<T, C extends TableColumnBase<?, ?>> {
  final ViewBinder<?> binder;
  final Control table;
  private final TemplateScope scope;
  private final List<ViewPool<T>> pools = new ArrayList<>();

  Columns(ViewBinder<?> binder, Control table, TemplateScope scope) {
    this.binder = binder;
    this.table = table;
    this.scope = scope;
    EventHandler<KeyEvent> onKey = this::keyPressed;
    table.addEventFilter(KeyEvent.KEY_PRESSED, onKey);
    binder.onClose(() -> table.removeEventFilter(KeyEvent.KEY_PRESSED, onKey));
  }

  /** The visible columns that hold cells, from left to right. */
  abstract List<? extends C> leaves();

  /** The index in {@link #leaves} of the column that is being edited, or -1. */
  abstract int editingColumn();

  /** The index in {@link #leaves} of the focused column; -1 where whole rows are selected. */
  abstract int focusedColumn();

  abstract boolean isDescending(C column);

  /** Starts to edit {@code column} in the focused row. */
  abstract void edit(C column);

  /** Sets {@code column} up, and returns what gives each of its cells their content. */
  final Function<IndexedCell<T>, ColumnCell<T>> bind(TableColumnBase<?, T> column, Column<T> spec) {
    var content = (ColumnContent<T>) spec;
    var views = new ViewPool<T>(binder, column, scope);
    views.use(content.view());
    pools.add(views);
    var order = content.order();
    if (order == null) {
      column.setSortable(false);
    } else {
      column.setComparator(order.apply(binder.context()));
    }
    column.setEditable(content.edit() != null);
    column.getProperties().put(Columns.class, content);
    return cell -> new ColumnCell<>(this, cell, views, content.edit());
  }

  /** The rows' order by {@code columns}, or {@code usual} if some of them are not bound. */
  @SuppressWarnings("unchecked") // a bound column's value is the row
  final Comparator<T> orderBy(List<? extends C> columns, Comparator<T> usual) {
    List<RowOrder.By<T>> steps = new ArrayList<>();
    for (C column : columns) {
      if (!column.getProperties().containsKey(Columns.class)) {
        return usual;
      } else if (column.isSortable()) {
        steps.add(new RowOrder.By<>((Comparator<T>) column.getComparator(), isDescending(column)));
      }
    }
    return new RowOrder<>(steps);
  }

  final void refresh(T row) {
    pools.forEach(views -> views.refresh(row));
  }

  /** JavaFX edits by key only where single cells are selected. */
  private void keyPressed(KeyEvent key) {
    if (key.getCode() == KeyCode.F2
        && key.getTarget() == table
        && focusedColumn() < 0
        && editNext(-1, 1)) {
      key.consume();
    }
  }

  /** Edits the next editable column from {@code column} in the direction of {@code step}. */
  final boolean editNext(int column, int step) {
    List<? extends C> leaves = leaves();
    for (int at = column + step; at >= 0 && at < leaves.size(); at += step) {
      C next = leaves.get(at);
      if (next.isEditable() && next.getProperties().containsKey(Columns.class)) {
        edit(next);
        return true;
      }
    }
    return false;
  }
}

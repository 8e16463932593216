package dev.buckler.view.internal.list;

import dev.buckler.view.internal.template.Slot;
import dev.buckler.view.internal.template.ViewPool;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The content and the editing of a cell in a table or a tree table. */
final class ColumnCell<T> implements Slot.Display {
  private final Columns<T, ?> columns;
  private final IndexedCell<T> cell;
  private final Slot<T> slot;
  private final @Nullable TextEdit<T> edit;
  private @Nullable CellEditor<T> editor;

  ColumnCell(
      Columns<T, ?> columns, IndexedCell<T> cell, ViewPool<T> views, @Nullable TextEdit<T> edit) {
    this.columns = columns;
    this.cell = cell;
    this.edit = edit;
    slot = views.slot(this);
    cell.setAlignment(
        Pos.CENTER_LEFT); // JavaFX moves to the top in a row that a template makes tall
  }

  void show(@Nullable T row) {
    if (row != slot.item() && cell.isEditing()) {
      cell.cancelEdit();
    }
    slot.show(row);
  }

  @Override
  public void display(@Nullable Node node, @Nullable Object plain) {
    if (editor == null) {
      CellContent.display(cell, node, plain);
    }
  }

  /** Follows the cell's own {@code startEdit}. */
  void editStarted() {
    T row = slot.item();
    if (!cell.isEditing() || editor != null || edit == null || row == null) {
      return;
    }
    var field = new CellEditor<>(columns.binder, edit, row);
    editor = field;
    field.setOnAction(
        enter -> {
          enter.consume();
          commit(field);
        });
    field.addEventHandler(KeyEvent.KEY_PRESSED, key -> keyPressed(field, key));
    field
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              // Switching to another window leaves the edit open.
              if (!focused
                  && editor == field
                  && field.getScene() != null
                  && field.getScene().getFocusOwner() != field) {
                cell.cancelEdit();
              }
            });
    CellContent.display(cell, field, null);
    field.selectAll();
    field.requestFocus();
  }

  private void keyPressed(CellEditor<T> field, KeyEvent key) {
    if (key.getCode() == KeyCode.ESCAPE) {
      key.consume();
      field.discard();
      cell.cancelEdit();
    } else if (key.getCode() == KeyCode.TAB) {
      key.consume();
      int column = columns.editingColumn();
      if (commit(field)) {
        columns.editNext(column, key.isShiftDown() ? -1 : 1);
      }
    }
  }

  private boolean commit(CellEditor<T> field) {
    Runnable store = field.finish();
    if (store != null) {
      cell.cancelEdit(); // JavaFX's commit would replace the row by the cell's value
      columns.binder.guard(columns.table, store);
    }
    return store != null;
  }

  /** Follows the cell's own {@code cancelEdit}, which JavaFX also calls when the user moves on. */
  void editEnded() {
    CellEditor<T> field = editor;
    if (field == null) {
      return;
    }
    editor = null;
    slot.refresh();
    columns.binder.guard(
        columns.table,
        () -> {
          Runnable store = field.finish();
          if (store != null) {
            // Later, since the table may be in the middle of a layout or a change of its rows.
            Platform.runLater(() -> columns.binder.guard(columns.table, store));
          }
        });
  }
}

package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import java.util.List;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Tells which item the user means with a double click, Enter or a request for the menu. */
record RowGestures<T>(ViewBinder<?> binder, Control control, Selection<?, T> selection) {
  void onActivate(Consumer<T> action) {
    handle(
        MouseEvent.MOUSE_CLICKED,
        click -> {
          if (click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 2) {
            activate(click, rowUnder(click), action);
          }
        });
    EventHandler<KeyEvent> onKey =
        key -> {
          boolean plain = !key.isShortcutDown() && !key.isShiftDown() && !key.isAltDown();
          if (key.getCode() == KeyCode.ENTER && plain && key.getTarget() == control) {
            activate(key, currentRow(), action);
          }
        };
    // A filter, or a table would start to edit first.
    control.addEventFilter(KeyEvent.KEY_PRESSED, onKey);
    binder.onClose(() -> control.removeEventFilter(KeyEvent.KEY_PRESSED, onKey));
  }

  private void activate(Event event, int row, Consumer<T> action) {
    T item = itemAt(row);
    if (item != null && !(control instanceof ComboBox<?> picker && picker.isShowing())) {
      event.consume();
      selection.flush();
      action.accept(item);
    }
  }

  void onMenu(RowMenu<?, T> menu) {
    handle(
        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
        request -> {
          boolean byKey = request.isKeyboardTrigger();
          int row = byKey || control instanceof ComboBox ? currentRow() : rowUnder(request);
          T item = itemAt(row);
          if (item == null) {
            return;
          }
          request.consume();
          selection.flush();
          Viewport viewport = Viewport.of(control);
          Node cell = byKey && viewport != null ? viewport.cell(row) : null;
          Bounds at = cell == null ? null : cell.localToScreen(cell.getLayoutBounds());
          double x = at == null ? request.getScreenX() : at.getMinX() + at.getHeight();
          double y = at == null ? request.getScreenY() : at.getMaxY();
          binder.guard(control, () -> menu.show(item, control, x, y));
        });
  }

  private <E extends Event> void handle(EventType<E> type, EventHandler<E> handler) {
    control.addEventHandler(type, handler);
    binder.onClose(() -> control.removeEventHandler(type, handler));
  }

  private @Nullable T itemAt(int row) {
    List<T> items = selection.port.items();
    return row < 0 || row >= items.size() ? null : items.get(row);
  }

  private int currentRow() {
    int focused = selection.port.focusedRow();
    return focused >= 0 ? focused : selection.port.leadRow();
  }

  /** The row under the mouse, or -1 where the event is meant for a part of a cell. */
  private int rowUnder(Event event) {
    int row = -1;
    boolean click = event instanceof MouseEvent;
    for (Node at = (Node) event.getTarget(); at != null && at != control; at = at.getParent()) {
      if (at instanceof IndexedCell<?> cell) {
        if (cell.isEditing()) {
          return -1;
        }
        row = cell.isEmpty() ? -1 : cell.getIndex();
      } else if (at instanceof GroupHeader
          || (click && at instanceof Control part && part.isFocusTraversable())
          || (click && at.getStyleClass().contains("tree-disclosure-node"))) {
        return -1;
      }
    }
    return row;
  }
}

package dev.buckler.view.internal.list;

import javafx.event.EventHandler;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Moves and extends the selection of a grid by keyboard, as a file manager does. */
final class TileKeys implements EventHandler<KeyEvent> {
  private final ListView<?> grid;
  private final TileSkin<?> skin;

  /** Where Shift extends from, for as long as the focus is where the last key left it. */
  private int anchor = -1;

  private int reached = -1;

  TileKeys(ListView<?> grid, TileSkin<?> skin) {
    this.grid = grid;
    this.skin = skin;
  }

  @Override
  public void handle(KeyEvent key) {
    if (key.getTarget() != grid || key.isAltDown() || skin.size() == 0) {
      return;
    }
    MultipleSelectionModel<?> selection = grid.getSelectionModel();
    int focused = grid.getFocusModel().getFocusedIndex();
    int target = targetOf(key.getCode(), focused);
    if (target >= 0) {
      boolean first = key.getCode().isArrowKey() && selection.isEmpty() && !key.isShortcutDown();
      move(key, focused, first && focused >= 0 ? focused : target);
    } else if (key.getCode() == KeyCode.A && key.isShortcutDown()) {
      selection.selectAll();
    } else if (key.getCode() != KeyCode.SPACE || focused < 0) {
      return;
    } else if (key.isShortcutDown() && selection.isSelected(focused)) {
      selection.clearSelection(focused);
      grid.getFocusModel().focus(focused);
    } else {
      selection.select(focused);
    }
    key.consume();
  }

  /** The tile that {@code key} leads to from {@code from}, or -1 if it is no such key. */
  private int targetOf(KeyCode key, int from) {
    int end = skin.size() - 1;
    int across = skin.columns();
    int page = across * skin.rowsInSight();
    boolean mirrored = grid.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
    int right = mirrored ? -1 : 1;
    return switch (key) {
      case LEFT, KP_LEFT -> Math.max(0, Math.min(end, from - right));
      case RIGHT, KP_RIGHT -> Math.max(0, Math.min(end, from + right));
      case UP, KP_UP -> Math.max(0, from < across ? from : from - across);
      case DOWN, KP_DOWN ->
          from < 0 ? 0 : from / across == end / across ? from : Math.min(end, from + across);
      case PAGE_UP -> Math.max(0, Math.max(from % across, from - page));
      case PAGE_DOWN -> Math.min(end, Math.max(0, from) + page);
      case HOME -> 0;
      case END -> end;
      default -> -1;
    };
  }

  private void move(KeyEvent key, int from, int to) {
    MultipleSelectionModel<?> selection = grid.getSelectionModel();
    if (from != reached || anchor < 0 || anchor >= skin.size()) {
      anchor = from < 0 ? to : from;
    }
    if (key.isShiftDown() && selection.getSelectionMode() == SelectionMode.MULTIPLE) {
      selection.clearAndSelect(anchor);
      selection.selectRange(anchor, to >= anchor ? to + 1 : to - 1);
    } else if (!key.isShortcutDown()) {
      selection.clearAndSelect(to);
      anchor = to;
    }
    grid.getFocusModel().focus(to);
    reached = to;
    skin.reveal(to);
  }
}

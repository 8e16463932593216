package dev.buckler.view.internal.list;

import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/** The rows of a control that are in sight, as of its last layout. */
interface Viewport {
  /** The first row that is at least partly in sight, or -1. */
  int first();

  /** The last row that is at least partly in sight, or -1. */
  int last();

  /** The cell of {@code row}, if it is in sight. */
  @Nullable IndexedCell<?> cell(int row);

  /** How far the top of {@code row}, which is in sight, lies below that of the viewport. */
  double offsetOf(int row);

  /** Scrolls so that {@link #offsetOf} {@code row} becomes {@code offset}. */
  void place(int row, double offset);

  /** Leaves the end of a list that has shrunk, where JavaFX would log a complaint. */
  default void rewind() {}

  /** The viewport of {@code control}, or null before it has been shown. */
  static @Nullable Viewport of(Control control) {
    if (control.getSkin() instanceof Viewport own) {
      return own;
    } else if (control.getSkin() instanceof ComboBoxListViewSkin<?> picker) {
      return picker.getPopupContent() instanceof Control list ? of(list) : null;
    }
    for (Node child : control.getChildrenUnmodifiable()) {
      if (child instanceof VirtualFlow<?> flow) {
        return new OfFlow(control, flow);
      }
    }
    return null;
  }

  /** The viewport of JavaFX's own virtualised controls. */
  record OfFlow(Control control, VirtualFlow<?> flow) implements Viewport {
    @Override
    public int first() {
      IndexedCell<?> cell = flow.getFirstVisibleCell();
      return cell == null ? -1 : cell.getIndex();
    }

    @Override
    public int last() {
      IndexedCell<?> cell = flow.getLastVisibleCell();
      return cell == null ? -1 : cell.getIndex();
    }

    @Override
    public @Nullable IndexedCell<?> cell(int row) {
      return flow.getVisibleCell(row);
    }

    @Override
    public double offsetOf(int row) {
      IndexedCell<?> cell = cell(row);
      return cell == null ? 0 : flow.isVertical() ? cell.getLayoutY() : cell.getLayoutX();
    }

    @Override
    public void rewind() {
      flow.setPosition(0);
    }

    @Override
    public void place(int row, double offset) {
      // The flow learns of the new number of rows in a layout, and scrolls by laid out cells.
      control.layout();
      flow.scrollToTop(row);
      control.layout();
      if (cell(row) != null) {
        flow.scrollPixels(offsetOf(row) - offset);
      }
    }
  }
}

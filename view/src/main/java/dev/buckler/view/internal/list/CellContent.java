package dev.buckler.view.internal.list;

import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import org.jspecify.annotations.Nullable;

/** What the cells of lists, tables and trees do alike with a slot's content. */
final class CellContent {
  private CellContent() {}

  /** Puts {@code node} into {@code cell} with no wrapper, or else the text of {@code plain}. */
  static void display(IndexedCell<?> cell, @Nullable Node node, @Nullable Object plain) {
    cell.setText(plain == null ? null : plain.toString());
    cell.setGraphic(node);
  }

  /**
   * Empties {@code row} when JavaFX puts it aside or drops it, which it would do with the item
   * still bound.
   */
  static void emptyWhenUnused(IndexedCell<?> row) {
    ChangeListener<Object> onUse =
        (property, before, now) -> {
          boolean putAside = Boolean.FALSE.equals(now) && row.getParent() != null;
          if (putAside || now == null) {
            row.updateIndex(-1);
          }
        };
    row.visibleProperty().addListener(onUse);
    row.parentProperty().addListener(onUse);
  }
}

package dev.buckler.view.internal.list;

import java.util.List;
import javafx.scene.control.TabPane;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The selection of a tab pane, which always shows a tab if it has one. */
record TabPort<T>(List<T> items, TabPane pane) implements SelectionPort<T> {
  @Override
  public int[] selectedRows() {
    int row = leadRow();
    return row < 0 ? new int[0] : new int[] {row};
  }

  @Override
  public int leadRow() {
    return pane.getTabs().indexOf(pane.getSelectionModel().getSelectedItem());
  }

  @Override
  public void select(int[] rows, int leadRow, @Nullable T lead) {
    int row = leadRow >= 0 ? leadRow : Math.max(0, leadRow());
    if (row < items.size()) {
      pane.getSelectionModel().select(pane.getTabs().get(row));
    }
  }

  @Override
  public Subscription observe(Runnable listener) {
    return pane.getSelectionModel().selectedItemProperty().subscribe(unused -> listener.run());
  }

  @Override
  public boolean insists() {
    return true;
  }
}

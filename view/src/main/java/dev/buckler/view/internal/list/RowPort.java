package dev.buckler.view.internal.list;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.FocusModel;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The selection of a list, table or tree. */
record RowPort<T>(Supplier<List<T>> rows, MultipleSelectionModel<?> model, FocusModel<?> focusModel)
    implements SelectionPort<T> {
  private static final int FEW = 64;

  @Override
  public List<T> items() {
    return rows.get();
  }

  @Override
  public int[] selectedRows() {
    List<Integer> indices = model.getSelectedIndices();
    int size = items().size();
    // JavaFX counts from the start for each index that is asked for.
    return indices.size() > FEW
        ? IntStream.range(0, size).filter(model::isSelected).toArray()
        : indices.stream()
            .mapToInt(row -> row)
            .filter(row -> row >= 0 && row < size)
            .sorted()
            .distinct()
            .toArray();
  }

  @Override
  public int leadRow() {
    return model.getSelectedIndex();
  }

  @Override
  public void select(int[] selected, int leadRow, @Nullable T lead) {
    if (selected.length == 0) {
      prepare();
    } else if (selected.length == 1) {
      model.clearAndSelect(selected[0]);
    } else {
      if (selected.length == items().size()) {
        model.selectAll();
      } else {
        model.clearAndSelect(selected[0]); // which is also where Shift extends from
        model.selectIndices(selected[0], selected);
      }
      model.select(leadRow);
    }
  }

  @Override
  public Subscription observe(Runnable listener) {
    return model.getSelectedIndices().subscribe(listener);
  }

  /** JavaFX would move the selection by index, slowly, and to a neighbour of a removed item. */
  @Override
  public void prepare() {
    if (!model.isEmpty() || model.getSelectedItem() != null) {
      model.clearSelection();
    }
  }

  @Override
  public int focusedRow() {
    return focusModel.getFocusedIndex();
  }

  @Override
  public void focus(int row) {
    if (row != focusedRow()) {
      focusModel.focus(row);
    }
  }

  @Override
  public void allowMultiple() {
    model.setSelectionMode(SelectionMode.MULTIPLE);
  }
}

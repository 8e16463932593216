package dev.buckler.view.internal.list;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.Property;
import javafx.scene.control.SingleSelectionModel;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The value of a combo box or choice box, which stays even while it is none of the items. */
record PickerPort<T>(List<T> items, SingleSelectionModel<T> model, Property<T> value)
    implements SelectionPort<T> {
  @Override
  public int[] selectedRows() {
    int row = leadRow();
    return row < 0 ? new int[0] : new int[] {row};
  }

  @Override
  public int leadRow() {
    int row = model.getSelectedIndex();
    T held = value.getValue();
    boolean agrees = row >= 0 && row < items.size() && Objects.equals(items.get(row), held);
    return agrees ? row : held == null ? -1 : items.indexOf(held);
  }

  @Override
  public @Nullable T unlisted() {
    return leadRow() < 0 ? value.getValue() : null;
  }

  @Override
  public void select(int[] rows, int leadRow, @Nullable T lead) {
    if (leadRow >= 0) {
      model.select(leadRow);
    } else if (model.getSelectedIndex() >= 0) {
      model.clearSelection();
    }
    if (!value.isBound()) {
      value.setValue(leadRow >= 0 ? items.get(leadRow) : lead);
    }
  }

  @Override
  public Subscription observe(Runnable listener) {
    return value
        .subscribe(unused -> listener.run())
        .and(model.selectedIndexProperty().subscribe(listener));
  }
}

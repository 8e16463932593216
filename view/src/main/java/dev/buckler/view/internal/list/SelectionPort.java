package dev.buckler.view.internal.list;

import java.util.List;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A control's selection, by row. */
interface SelectionPort<T> {
  /** The items in the order of their rows. */
  List<T> items();

  /** The selected rows, ascending. */
  int[] selectedRows();

  /** The row that the user selected last, or -1. */
  int leadRow();

  /**
   * Selects {@code rows}, ascending, and no others.
   *
   * @param lead the item that counts as selected last, whether or not it has a row
   */
  void select(int[] rows, int leadRow, @Nullable T lead);

  /** Calls {@code listener} when the selection may have changed. */
  Subscription observe(Runnable listener);

  /** Gets ready for a change of the items, which {@link #select} will follow. */
  default void prepare() {}

  /** The value of a picker that is none of its items. */
  default @Nullable T unlisted() {
    return null;
  }

  /** Whether the control selects another item when the selected one leaves. */
  default boolean insists() {
    return false;
  }

  default int focusedRow() {
    return -1;
  }

  default void focus(int row) {}

  default void allowMultiple() {
    throw new IllegalArgumentException("This control holds one item, so it cannot select several");
  }
}

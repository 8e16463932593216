package dev.buckler.view.internal.list;

import dev.buckler.viewmodel.internal.collection.BulkOrder;
import java.util.Comparator;
import java.util.List;

/** The order of a table's rows by the columns that the user has chosen, the first counting most. */
record RowOrder<T>(List<By<T>> columns) implements BulkOrder<T> {
  record By<T>(Comparator<T> order, boolean descending) {}

  @Override
  public int compare(T a, T b) {
    for (By<T> column : columns) {
      int sign = column.descending ? column.order.compare(b, a) : column.order.compare(a, b);
      if (sign != 0) {
        return sign;
      }
    }
    return 0;
  }

  @Override
  public void sort(List<T> rows, boolean descending) {
    for (int i = columns.size() - 1; i >= 0; i--) {
      BulkOrder.sort(rows, columns.get(i).order, columns.get(i).descending != descending);
    }
  }
}

package dev.buckler.viewmodel.internal.collection;

import java.util.Comparator;
import java.util.List;

/** An order that can sort a whole list faster than by comparing its items in pairs. */
public interface BulkOrder<T> extends Comparator<T> {
  /** Sorts {@code items}, keeping ties as they are. */
  void sort(List<T> items, boolean descending);

  /** Sorts {@code items} in the best way that {@code order} offers. */
  static <T> void sort(List<T> items, Comparator<? super T> order, boolean descending) {
    if (order instanceof BulkOrder) {
      @SuppressWarnings("unchecked") // it only rearranges the items
      var bulk = (BulkOrder<T>) order;
      bulk.sort(items, descending);
    } else {
      items.sort(descending ? order.reversed() : order);
    }
  }
}

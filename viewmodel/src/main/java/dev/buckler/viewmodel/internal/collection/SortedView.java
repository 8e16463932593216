package dev.buckler.viewmodel.internal.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * A list in another order, with ties as in the source. JavaFX's own {@code SortedList} inserts the
 * items of a large change one at a time, each at a cost that grows with the list.
 */
public final class SortedView<T> extends SplicedList<T> {
  private final ObservableList<? extends T> source;
  private final ObservableValue<? extends @Nullable Comparator<? super T>> order;
  private final ListChangeListener<T> onChange = this::sourceChanged;
  private final InvalidationListener onOrder = unused -> sortAll();

  /** Sorts {@code source}, which, like {@code order}, holds this list weakly. */
  public SortedView(
      ObservableList<? extends T> source,
      ObservableValue<? extends @Nullable Comparator<? super T>> order) {
    this.source = source;
    this.order = order;
    sortAll();
    source.addListener(new WeakListChangeListener<>(onChange));
    order.addListener(new WeakInvalidationListener(onOrder));
  }

  public ObservableList<? extends T> source() {
    return source;
  }

  /** Sorts again, for items that have changed without the source saying so. */
  public void sortAll() {
    List<T> sorted = new ArrayList<>(source);
    Comparator<? super T> comparator = order.getValue();
    if (comparator != null) {
      BulkOrder.sort(sorted, comparator, false);
    }
    apply(Splice.between(this, sorted));
  }

  private void sourceChanged(ListChangeListener.Change<? extends T> change) {
    Comparator<? super T> comparator = order.getValue();
    if (comparator == null) {
      apply(Splice.of(change, this));
    } else if (!applySingle(change, comparator)) {
      sortAll();
    }
    passOnUpdates(change);
  }

  /** Applies a change of one item without sorting, and says whether it was one. */
  private boolean applySingle(
      ListChangeListener.Change<? extends T> change, Comparator<? super T> comparator) {
    if (!change.next() || change.wasPermutated()) {
      return false;
    }
    int from = change.getFrom();
    int arriving = change.getTo() - from;
    if (size() + change.getAddedSize() - change.getRemovedSize() != source.size()) {
      return false; // an earlier listener has changed the source again
    }
    List<? extends T> leaving =
        change.wasUpdated() ? source.subList(from, change.getTo()) : change.getRemoved();
    if (arriving > 1 || leaving.size() > 1 || change.next()) {
      return false;
    }
    int old = leaving.isEmpty() ? -1 : placeOf(leaving.get(0));
    if (old < 0 && !leaving.isEmpty()) {
      return false;
    }
    if (arriving > 0) {
      put(from, old, comparator);
    } else if (old >= 0) {
      apply(new Splice<>(old, old + 1, List.of()));
    }
    return true;
  }

  /** Puts the source's item at {@code index} in its place, instead of the one at {@code old}. */
  private void put(int index, int old, Comparator<? super T> comparator) {
    T item = source.get(index);
    boolean last = index == source.size() - 1;
    int low = 0;
    int high = old < 0 ? size() : size() - 1;
    boolean tied = false;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int sign = comparator.compare(get(old >= 0 && middle >= old ? middle + 1 : middle), item);
      tied |= sign == 0;
      if (sign < 0 || (sign == 0 && last)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = 0; tied && !last && i < index; i++) {
      low += comparator.compare(source.get(i), item) == 0 ? 1 : 0;
    }
    int from = old < 0 ? low : Math.min(old, low);
    int to = old < 0 ? low : Math.min(size(), Math.max(old, low) + 1);
    List<T> range = new ArrayList<>(subList(from, to));
    if (old >= 0) {
      range.remove(old - from);
    }
    range.add(Math.min(low - from, range.size()), item);
    apply(new Splice<>(from, to, range).narrowed(this));
  }

  /** The index of {@code item}, or -1 unless it is there exactly once. */
  private int placeOf(T item) {
    int place = -1;
    for (int i = 0; i < size(); i++) {
      if (get(i) == item) {
        if (place >= 0) {
          return -1;
        }
        place = i;
      }
    }
    return place;
  }

  private void passOnUpdates(ListChangeListener.Change<? extends T> change) {
    Set<T> updated = Collections.newSetFromMap(new IdentityHashMap<>(2));
    for (change.reset(); change.next(); ) {
      if (change.wasUpdated()) {
        updated.addAll(source.subList(change.getFrom(), change.getTo()));
      }
    }
    if (!updated.isEmpty()) {
      beginChange();
      for (int i = 0; i < size(); i++) {
        if (updated.contains(get(i))) {
          nextUpdate(i);
        }
      }
      endChange();
    }
  }
}

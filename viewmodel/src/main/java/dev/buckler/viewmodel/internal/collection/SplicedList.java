package dev.buckler.viewmodel.internal.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import javafx.collections.ObservableListBase;

/** A list that only its owner changes, one splice at a time. */
public class SplicedList<T> extends ObservableListBase<T> implements RandomAccess {
  private final List<T> items = new ArrayList<>();

  /** Creates an empty list. */
  public SplicedList() {}

  @Override
  public final T get(int index) {
    return items.get(index);
  }

  @Override
  public final int size() {
    return items.size();
  }

  @Override
  public final Object[] toArray() {
    return items.toArray();
  }

  /** Applies {@code splice}, and tells the listeners in one change. */
  public final void apply(Splice<T> splice) {
    if (!splice.isEmpty()) {
      List<T> removed = splice.applyTo(items);
      beginChange();
      nextReplace(splice.from(), splice.from() + splice.added().size(), removed);
      endChange();
    }
  }
}

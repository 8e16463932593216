package dev.buckler.viewmodel.collection;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.collections.ModifiableObservableListBase;
import org.jspecify.annotations.Nullable;

/**
 * An observable list whose items are known by a key, such as a database id. A control that shows it
 * keeps its selection and scroll position when an item is replaced by another with the same key.
 * Each bulk operation is one change, at a cost in proportion to the list. Not thread-safe.
 *
 * @param <T> the items
 */
public final class KeyedList<T> extends ModifiableObservableListBase<T> implements RandomAccess {
  private final List<T> items = new ArrayList<>();
  private final Function<? super T, ?> key;

  /** Creates an empty list. Keys are compared with {@code equals}, and must not change. */
  public KeyedList(Function<? super T, ?> key) {
    this.key = requireNonNull(key, "key");
  }

  /** What gives an item's key. */
  public Function<? super T, ?> key() {
    return key;
  }

  /**
   * Makes this list equal to {@code fresh}. An item that equals its fresh version stays, so its
   * cell is left alone.
   *
   * @throws IllegalArgumentException if two fresh items have the same key; nothing changes then
   */
  public void refresh(Collection<? extends T> fresh) {
    refresh(fresh, (old, next) -> old.equals(next) ? old : next);
  }

  /**
   * Like {@link #refresh(Collection)}, where {@code merge} is given the old and the fresh item of a
   * key and returns the one to keep. It may copy the fresh values into a mutable old item.
   */
  public void refresh(Collection<? extends T> fresh, BinaryOperator<T> merge) {
    List<T> next = new ArrayList<>(fresh);
    Map<Object, Integer> places = new HashMap<>(next.size() * 4 / 3 + 1);
    for (int i = 0; i < next.size(); i++) {
      Object itemKey = key.apply(next.get(i));
      Integer earlier = places.put(itemKey, i);
      if (earlier != null) {
        throw new IllegalArgumentException(
            "The items at " + earlier + " and " + i + " have the same key, " + itemKey);
      }
    }
    for (T old : items) {
      Integer place = places.remove(key.apply(old));
      if (place != null) {
        next.set(place, merge.apply(old, next.get(place)));
      }
    }
    apply(Splice.between(items, next));
  }

  /**
   * Replaces the items from {@code from} up to, but without, {@code to}, as one change.
   *
   * @throws IndexOutOfBoundsException if the list has no such range
   */
  public void replaceRange(int from, int to, Collection<? extends T> replacement) {
    Objects.checkFromToIndex(from, to, size());
    apply(new Splice<>(from, to, new ArrayList<>(replacement)));
  }

  private boolean apply(Splice<T> splice) {
    if (splice.isEmpty()) {
      return false;
    }
    List<T> removed = splice.applyTo(items);
    modCount++;
    beginChange();
    nextReplace(splice.from(), splice.from() + splice.added().size(), removed);
    endChange();
    return true;
  }

  @Override
  public boolean setAll(Collection<? extends T> replacement) {
    return apply(new Splice<>(0, size(), new ArrayList<>(replacement)));
  }

  @Override
  public boolean addAll(Collection<? extends T> added) {
    return addAll(size(), added);
  }

  @Override
  public boolean addAll(int index, Collection<? extends T> added) {
    int before = size();
    replaceRange(index, index, added);
    return size() != before;
  }

  @Override
  public boolean removeIf(Predicate<? super T> unwanted) {
    return rewrite(copy -> copy.removeIf(unwanted));
  }

  @Override
  public boolean removeAll(Collection<?> unwanted) {
    return removeIf(new HashSet<>(unwanted)::contains);
  }

  @Override
  public boolean retainAll(Collection<?> wanted) {
    return removeIf(Predicate.not(new HashSet<>(wanted)::contains));
  }

  @Override
  public void replaceAll(UnaryOperator<T> replacement) {
    rewrite(copy -> copy.replaceAll(replacement));
  }

  @Override
  public void sort(@Nullable Comparator<? super T> order) {
    rewrite(copy -> copy.sort(order));
  }

  private boolean rewrite(Consumer<List<T>> change) {
    List<T> copy = new ArrayList<>(items);
    change.accept(copy);
    return apply(Splice.between(items, copy));
  }

  @Override
  protected void removeRange(int from, int to) {
    replaceRange(from, to, List.of());
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  protected void doAdd(int index, T item) {
    items.add(index, item);
  }

  @Override
  protected T doSet(int index, T item) {
    return items.set(index, item);
  }

  @Override
  protected T doRemove(int index) {
    return items.remove(index);
  }
}

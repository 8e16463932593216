package dev.buckler.view.internal.list;

import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.collections.ObservableList;

/** One holder, such as a tab or a tree node, for each item of a list. A holder follows its item. */
final class Holders<T, H> {
  /** Makes holders, and puts them on screen. */
  interface Keeper<T, H> {
    H create(T item);

    /** Gives {@code holder} a newer version of its item. */
    void update(H holder, T item);

    /** Ends {@code gone}, whose items have left. */
    void discard(List<H> gone);

    /** Replaces the holders that are left in {@code [from, to)} by {@code range}. */
    void arrange(int from, int to, List<H> range);
  }

  final List<T> items = new ArrayList<>();
  final List<H> holders = new ArrayList<>();
  private final Keeper<T, H> keeper;

  Holders(Keeper<T, H> keeper) {
    this.keeper = keeper;
  }

  void apply(Splice<T> splice, Function<? super T, ?> key) {
    List<T> added = splice.added();
    int[] places = RowFinder.find(items.subList(splice.from(), splice.to()), added, key);
    List<H> range = new ArrayList<>(Collections.nCopies(added.size(), null));
    List<H> gone = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      H holder = holders.get(splice.from() + i);
      if (places[i] < 0) {
        gone.add(holder);
      } else {
        range.set(places[i], holder);
      }
    }
    if (!gone.isEmpty()) {
      keeper.discard(gone); // first, so that the new holders can have their views
    }
    for (int i = 0; i < range.size(); i++) {
      if (range.get(i) == null) {
        range.set(i, keeper.create(added.get(i)));
      } else {
        keeper.update(range.get(i), added.get(i));
      }
    }
    splice.applyTo(items);
    new Splice<>(splice.from(), splice.to(), range).applyTo(holders);
    keeper.arrange(splice.from(), splice.to() - gone.size(), range);
  }

  /**
   * Makes {@code [from, to)} of {@code shown} equal to {@code range}, which has all that is there.
   * What is there is never taken out and put back, as that would cost it the focus and its styles.
   */
  static <E> void arrange(ObservableList<E> shown, int from, int to, List<? extends E> range) {
    Set<E> present = new HashSet<>(shown.subList(from, to));
    List<E> fresh = new ArrayList<>(range);
    fresh.removeIf(present::contains);
    shown.addAll(to, fresh);
    if (!shown.subList(from, from + range.size()).equals(range)) {
      List<E> all = new ArrayList<>(shown);
      Collections.copy(all.subList(from, from + range.size()), range);
      shown.setAll(all); // JavaFX sees that this is a permutation
    }
  }
}

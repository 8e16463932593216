package dev.buckler.view.internal.list;

import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds where items are after a change: by identity if they are still there, and else by key. */
final class RowFinder {
  private RowFinder() {}

  /** The row of each of {@code items} in {@code rows}, or -1. */
  static <T> int[] find(List<T> items, List<T> rows, Function<? super T, ?> key) {
    int[] unknown = new int[items.size()];
    Arrays.fill(unknown, -1);
    return follow(items, unknown, new Splice<>(0, 0, rows), key);
  }

  /**
   * The row of each of {@code items} after {@code splice}, or -1. No two get the same row.
   *
   * @param before the row of each before, or -1 for one that was not in the list
   */
  static <T> int[] follow(
      List<T> items, int[] before, Splice<T> splice, Function<? super T, ?> key) {
    int[] after = new int[before.length];
    boolean lost = false;
    for (int i = 0; i < after.length; i++) {
      int row = before[i];
      after[i] = row < splice.from() ? row : row >= splice.to() ? row + splice.growth() : -1;
      lost |= after[i] < 0;
    }
    if (lost && !splice.added().isEmpty()) {
      var taken = new BitSet();
      claim(items, after, splice, taken, new IdentityHashMap<>(), Function.identity());
      // Hashed only for the length of this call, because an item's hash code may change.
      claim(items, after, splice, taken, new HashMap<>(), key);
    }
    return after;
  }

  private static <T> void claim(
      List<T> items,
      int[] rows,
      Splice<T> splice,
      BitSet taken,
      Map<@Nullable Object, Deque<Integer>> sought,
      Function<? super T, ?> key) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] < 0) {
        sought.computeIfAbsent(keyOf(items.get(i), key), unused -> new ArrayDeque<>(1)).add(i);
      }
    }
    List<T> added = splice.added();
    for (int at = 0; at < added.size() && !sought.isEmpty(); at++) {
      if (!taken.get(at)) {
        Object itemKey = keyOf(added.get(at), key);
        Deque<Integer> claimants = sought.get(itemKey);
        if (claimants != null) {
          rows[claimants.remove()] = splice.from() + at;
          taken.set(at);
          if (claimants.isEmpty()) {
            sought.remove(itemKey);
          }
        }
      }
    }
  }

  private static <T> @Nullable Object keyOf(@Nullable T item, Function<? super T, ?> key) {
    return item == null ? null : key.apply(item);
  }
}

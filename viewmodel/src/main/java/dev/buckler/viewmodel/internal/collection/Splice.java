package dev.buckler.viewmodel.internal.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.collections.ListChangeListener;

/**
 * Any change of a list, told as one range that is replaced: {@code [from, to)} by {@code added}.
 */
public record Splice<T>(int from, int to, List<T> added) {
  /** The narrowest splice that turns {@code old} into {@code fresh}, comparing by identity. */
  public static <T> Splice<T> between(List<T> old, List<T> fresh) {
    return new Splice<>(0, old.size(), fresh).narrowed(old);
  }

  /** The splice that brings {@code copy}, which has missed only {@code change}, up to date. */
  public static <T> Splice<T> of(ListChangeListener.Change<? extends T> change, List<T> copy) {
    List<? extends T> list = change.getList();
    int from = Integer.MAX_VALUE;
    int end = 0;
    int growth = 0;
    for (change.reset(); change.next(); ) {
      from = Math.min(from, change.getFrom());
      end = Math.max(end, change.getTo());
      growth += change.getAddedSize() - change.getRemovedSize();
    }
    // An earlier listener may have changed the list again, and then the indices mean nothing.
    if (copy.size() + growth != list.size() || end > list.size() || from > end - growth) {
      return between(copy, new ArrayList<>(list));
    }
    return new Splice<T>(from, end - growth, new ArrayList<>(list.subList(from, end)))
        .narrowed(copy);
  }

  /** This splice without the items at either end that it would replace by themselves. */
  public Splice<T> narrowed(List<T> old) {
    int most = Math.min(to - from, added.size());
    int head = 0;
    while (head < most && old.get(from + head) == added.get(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most && old.get(to - 1 - tail) == added.get(added.size() - 1 - tail)) {
      tail++;
    }
    return new Splice<>(from + head, to - tail, added.subList(head, added.size() - tail));
  }

  public boolean isEmpty() {
    return from == to && added.isEmpty();
  }

  /** How far the items after the range move. */
  public int growth() {
    return added.size() - (to - from);
  }

  /** Changes {@code list}, and returns the items that were replaced. */
  public List<T> applyTo(List<T> list) {
    List<T> range = list.subList(from, to);
    List<T> removed = new ArrayList<>(range);
    if (growth() == 0) {
      Collections.copy(range, added);
    } else {
      range.clear();
      list.addAll(from, added);
    }
    return removed;
  }
}

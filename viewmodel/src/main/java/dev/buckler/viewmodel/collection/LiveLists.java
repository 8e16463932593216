package dev.buckler.viewmodel.collection;

import dev.buckler.viewmodel.internal.collection.SortedView;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;

/**
 * Read-only lists that follow another list. They change on the thread that changes what they
 * follow, and that holds them weakly, so keep them in a field. A list that is made from a {@link
 * KeyedList} has its keys.
 */
public final class LiveLists {
  private LiveLists() {}

  /**
   * The items of {@code source} that match the current {@code criterion}, such as a search text.
   * While the criterion is null, all do.
   */
  public static <T, C> ObservableList<T> filtered(
      ObservableList<T> source,
      ObservableValue<C> criterion,
      BiPredicate<? super T, ? super C> matches) {
    var filtered = new FilteredList<>(source);
    filtered
        .predicateProperty()
        .bind(
            Bindings.<Predicate<T>>createObjectBinding(
                () -> {
                  C wanted = criterion.getValue();
                  return item -> wanted == null || matches.test(item, wanted);
                },
                criterion));
    return filtered;
  }

  /** The items of {@code source} in {@code order}. Ties keep the source's order. */
  public static <T> ObservableList<T> sorted(
      ObservableList<T> source, Comparator<? super T> order) {
    return new SortedView<>(source, new SimpleObjectProperty<Comparator<? super T>>(order));
  }

  /** The items of {@code source} in the current {@code order}, or in their own while it is null. */
  public static <T> ObservableList<T> sorted(
      ObservableList<T> source, ObservableValue<? extends Comparator<? super T>> order) {
    return new SortedView<>(source, order);
  }
}

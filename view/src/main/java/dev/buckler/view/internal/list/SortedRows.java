package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.internal.collection.SortedView;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Puts a list's items into the order that a table's header asks for, without touching the list. */
final class SortedRows<T> implements ListFeed.Sink<T> {
  /** The items in the list's own order. */
  final KeyedList<T> unsorted = new KeyedList<>(Function.identity());

  // Held here, since it follows its source weakly.
  private final SortedView<T> sorted;
  private final Consumer<T> onTouch;

  /** Has {@code output} keep {@code shown} equal to the items in {@code order}. */
  SortedRows(
      ModelBinding<?> binding,
      ViewContext context,
      ObservableValue<? extends @Nullable Comparator<? super T>> order,
      List<T> shown,
      ListFeed.Sink<T> output,
      Consumer<T> onTouch) {
    this.onTouch = onTouch;
    sorted = new SortedView<>(unsorted, order);
    new ListFeed<>(binding, context, shown, output).follow(sorted);
  }

  @Override
  public void accept(Splice<T> splice) {
    unsorted.replaceRange(splice.from(), splice.to(), splice.added());
  }

  @Override
  public void touched(int index) {
    T item = unsorted.get(index);
    unsorted.set(index, item);
    onTouch.accept(item);
  }
}

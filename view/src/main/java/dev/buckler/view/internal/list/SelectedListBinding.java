package dev.buckler.view.internal.list;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Keeps a list of the model equal to the selected items. */
final class SelectedListBinding<M, T> extends ModelBinding<M> implements Selection.Listener<T> {
  private final Function<? super M, ? extends ObservableList<T>> source;
  private final Consumer<List<T>> choose;
  private final List<T> copy = new ArrayList<>();
  private final ListFeed<T> feed;
  private @Nullable ObservableList<T> list;
  private boolean quiet;

  SelectedListBinding(
      ViewBinder<M> binder,
      Object control,
      Function<? super M, ? extends ObservableList<T>> source,
      Consumer<List<T>> choose) {
    super(binder, control);
    this.source = source;
    this.choose = choose;
    feed = new ListFeed<>(this, binder.context(), copy, this::modelChanged);
  }

  private void modelChanged(Splice<T> splice) {
    splice.applyTo(copy);
    if (!quiet) {
      choose.accept(copy);
    }
  }

  /** Where a single selected item is bound as well, the list decides at first. */
  @Override
  protected boolean attachesLast() {
    return true;
  }

  @Override
  protected void attach(M model) {
    list = requireNonNull(source.apply(model), "The model gave null as the selection");
    feed.follow(list);
  }

  @Override
  protected void detach() {
    list = null;
    feed.stop();
    copy.clear();
  }

  @Override
  public void selected(List<T> items, @Nullable T lead, boolean byUser) {
    if (list == null || items.equals(copy)) {
      return;
    }
    quiet = true;
    try {
      list.setAll(items);
    } finally {
      quiet = false;
      if (list != null && !items.equals(copy)) {
        choose.accept(copy); // the model has refused or corrected the choice
      }
    }
  }
}

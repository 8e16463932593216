package dev.buckler.view.internal.list;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import java.util.List;
import java.util.function.Function;

/** Feeds a control's copy of a list from whichever model the view shows. */
final class ListBinding<M, T> extends ModelBinding<M> {
  private final Function<? super M, ? extends List<? extends T>> source;
  private final ListFeed<T> feed;

  ListBinding(
      ViewBinder<M> binder,
      Object control,
      Function<? super M, ? extends List<? extends T>> source,
      List<T> copy,
      ListFeed.Sink<T> sink) {
    super(binder, control);
    this.source = source;
    feed = new ListFeed<>(this, binder.context(), copy, sink);
  }

  Function<? super T, ?> key() {
    return feed.key();
  }

  @Override
  protected void attach(M model) {
    feed.follow(requireNonNull(source.apply(model), "The model gave null as the list"));
  }

  @Override
  protected void detach() {
    feed.clear();
  }
}

package dev.buckler.view.internal.list;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ValueBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.TemplateScope;
import dev.buckler.view.internal.template.ViewPool;
import dev.buckler.view.list.Content;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Gives a pane one child for each item of a list, or for one item. */
final class Repeater<M, T>
    implements Content<M, T>, ListFeed.Sink<T>, Holders.Keeper<T, NodeSlot<T>> {
  private final ViewBinder<M> binder;
  private final ObservableList<Node> children;
  private final TemplateScope scope;
  private final ViewPool<T> views;
  private final Holders<T, NodeSlot<T>> rows = new Holders<>(this);
  private @Nullable ListBinding<M, T> source;
  private @Nullable Node placeholder;

  private Repeater(ViewBinder<M> binder, Pane pane) {
    this.binder = binder;
    children = pane.getChildren();
    children.clear();
    scope = new TemplateScope(binder.templateScope(), binder.context());
    views = new ViewPool<>(binder, pane, scope);
  }

  static <M, T> Content<M, T> ofList(
      ViewBinder<M> binder, Pane pane, Function<? super M, ? extends List<? extends T>> items) {
    var repeater = new Repeater<M, T>(binder, pane);
    repeater.source = new ListBinding<>(binder, pane, items, repeater.rows.items, repeater);
    binder.add(repeater.source);
    return repeater;
  }

  static <M, T> Content<M, T> ofOne(
      ViewBinder<M> binder,
      Pane pane,
      Function<? super M, ? extends ObservableValue<? extends T>> item) {
    var repeater = new Repeater<M, T>(binder, pane);
    binder.add(
        new ValueBinding<M, T>(binder, pane, item) {
          @Override
          protected void show(@Nullable T value) {
            List<T> one = value == null ? List.of() : List.of(value);
            repeater.accept(Splice.between(repeater.rows.items, one));
          }

          @Override
          protected void detach() {
            super.detach();
            show(null);
          }
        });
    return repeater;
  }

  @Override
  public void accept(Splice<T> splice) {
    if (splice.isEmpty()) {
      return;
    }
    if (placeholder != null && rows.items.isEmpty()) {
      children.remove(placeholder);
    }
    // A single item is always a newer version of the last, so that its view stays in place.
    rows.apply(splice, source == null ? item -> this : source.key());
    showPlaceholder();
  }

  @Override
  public void touched(int index) {
    rows.holders.get(index).slot.refresh();
  }

  @Override
  public NodeSlot<T> create(T item) {
    var row = new NodeSlot<>(views, item);
    row.onSwap(
        (before, now) -> {
          int at = children.indexOf(before);
          if (at >= 0) {
            children.set(at, now);
          }
        });
    return row;
  }

  @Override
  public void update(NodeSlot<T> row, T item) {
    row.slot.show(item);
  }

  @Override
  public void discard(List<NodeSlot<T>> gone) {
    children.removeAll(new HashSet<>(nodesOf(gone)));
    gone.forEach(NodeSlot::end);
  }

  @Override
  public void arrange(int from, int to, List<NodeSlot<T>> range) {
    Holders.arrange(children, from, to, nodesOf(range));
  }

  private List<Node> nodesOf(List<NodeSlot<T>> slots) {
    return slots.stream().map(NodeSlot::node).toList();
  }

  private void showPlaceholder() {
    if (placeholder != null && rows.items.isEmpty()) {
      children.setAll(placeholder);
    }
  }

  @Override
  public Content<M, T> template(View<? super T> view) {
    views.use(view);
    return this;
  }

  @Override
  public Content<M, T> empty(View<? super M> view) {
    placeholder = binder.<M>include(view, model -> model);
    showPlaceholder();
    return this;
  }

  @Override
  public Content<M, T> templates(Templates templates) {
    scope.define(templates);
    views.refresh();
    return this;
  }
}

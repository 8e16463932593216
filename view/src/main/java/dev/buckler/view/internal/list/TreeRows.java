package dev.buckler.view.internal.list;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.list.Branches;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;

/** The nodes of a tree or tree table, and the rows that they make. */
final class TreeRows<T> {
  final TreeItem<T> root = new TreeItem<>();
  final ObjectProperty<@Nullable Comparator<? super T>> order = new SimpleObjectProperty<>();
  final Branches<T> branches;
  private @Nullable RowBindings<?, T, ?> owner;
  private @Nullable ChildNodes<T> top;
  private @Nullable List<T> rows;
  private Consumer<T> onTouch = item -> {};

  TreeRows(Branches<T> branches) {
    this.branches = branches;
    root.setExpanded(true);
    root.addEventHandler(TreeItem.<T>treeNotificationEvent(), event -> rows = null);
  }

  /** Starts to follow the {@code roots} of the models that {@code bindings} show. */
  <M> void bind(
      RowBindings<M, T, ?> bindings,
      Function<? super M, ? extends List<? extends T>> roots,
      Consumer<T> touched) {
    owner = bindings;
    onTouch = touched;
    var nodes = new ChildNodes<>(this, root);
    top = nodes;
    bindings.binder.add(
        new ModelBinding<M>(bindings.binder, bindings.control) {
          @Override
          protected void attach(M model) {
            nodes.follow(requireNonNull(roots.apply(model), "The model gave null as the roots"));
          }

          @Override
          protected void detach() {
            nodes.follow(List.of());
          }
        });
  }

  RowBindings<?, T, ?> owner() {
    return requireNonNull(owner);
  }

  Function<? super T, ?> key() {
    return top == null ? Function.identity() : top.key();
  }

  void touched(T item) {
    onTouch.accept(item);
  }

  /** The items that have a row, from top to bottom. The list is never changed afterwards. */
  List<T> items() {
    if (rows == null) {
      rows = new ArrayList<>();
      collect(root, rows);
    }
    return rows;
  }

  private static <T> void collect(TreeItem<T> parent, List<T> into) {
    for (TreeItem<T> node : parent.getChildren()) {
      into.add(node.getValue());
      if (node.isExpanded()) {
        collect(node, into);
      }
    }
  }

  /** Runs {@code change} of the nodes, keeping the selection and the scroll position. */
  void change(Runnable change) {
    if (owner().isChanging()) {
      change.run();
      return;
    }
    List<T> before = items();
    owner()
        .change(
            () -> {
              change.run();
              rows = null;
              return Splice.between(before, items());
            });
  }

  /** Calls the application's {@code code}; a failure is reported, and gives {@code otherwise}. */
  <R> R ask(Supplier<R> code, R otherwise) {
    try {
      return code.get();
    } catch (RuntimeException | Error failure) {
      owner().scope.reportOnce(owner().binder.describe(owner().control), failure);
      return otherwise;
    }
  }
}

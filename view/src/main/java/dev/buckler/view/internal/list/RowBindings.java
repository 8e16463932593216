package dev.buckler.view.internal.list;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.TemplateScope;
import dev.buckler.view.list.ItemMenu;
import dev.buckler.view.list.Rows;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.internal.collection.Splice;
import dev.buckler.viewmodel.internal.collection.SplicedList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/** Makes the bindings that lists, grids, tables and trees share, and carries out their changes. */
abstract class RowBindings<M, T, S> extends SelectableBindings<M, T, S> implements Rows<M, T, S> {
  final TemplateScope scope;
  private final Selection<M, T> selection;
  private final ScrollAnchor<T> anchor;
  private final Revealer revealer;
  private final CellFocus<M, T> focus;
  private @Nullable NearEnd<M> nearEnd;
  private boolean changing;

  /** Starts with {@code port}, which gets the control's rows as this object will know them. */
  RowBindings(ViewBinder<M> binder, Control control, SelectionPort<T> port) {
    super(binder, control);
    scope = new TemplateScope(binder.templateScope(), binder.context());
    selection = new Selection<>(binder, control, port, this::key);
    anchor = new ScrollAnchor<>(binder, control);
    revealer = new Revealer(binder, control, selection::leadRow);
    focus = new CellFocus<>(this, anchor);
    binder.add(focus);
    binder.add(selection);
  }

  abstract Function<? super T, ?> key();

  abstract void setPlaceholder(Node placeholder);

  @Override
  final Selection<M, T> selection() {
    return selection;
  }

  /** Applies {@code splice} to {@code rows}, keeping the selection and the scroll position. */
  final void change(SplicedList<T> rows, Splice<T> splice) {
    if (splice.isEmpty()) {
      return;
    }
    if (splice.from() == rows.size() && splice.from() > 0 && selection.ignoresAppending()) {
      rows.apply(splice);
      rowsChanged();
    } else {
      change(
          () -> {
            rows.apply(splice);
            return splice;
          });
    }
  }

  /** Runs {@code change}, which alters the rows as it returns. */
  final void change(Supplier<Splice<T>> change) {
    changing = true;
    try {
      selection.around(
          () -> focus.around(() -> anchor.around(selection.port.items(), change, key())));
    } finally {
      changing = false;
    }
    rowsChanged();
  }

  final boolean isChanging() {
    return changing;
  }

  private void rowsChanged() {
    if (nearEnd != null) {
      nearEnd.rowsChanged();
    }
  }

  /** A cell calls this when it moves to another row. */
  final void cellMoved() {
    focus.checkLater();
    if (nearEnd != null) {
      nearEnd.checkLater();
    }
  }

  @Override
  final void choose(List<T> items) {
    super.choose(items);
    if (selection.leadRow() < 0 && !items.isEmpty()) {
      openWayTo(items.get(items.size() - 1));
    }
    revealer.reveal();
  }

  /** Gives a row to {@code item}, which has none, if it is in a closed branch. */
  void openWayTo(T item) {}

  @Override
  public final S selectedItems(Function<? super M, ? extends ObservableList<T>> source) {
    selection.port.allowMultiple();
    return bindSelection(new SelectedListBinding<>(binder, control, source, this::choose));
  }

  @Override
  public final S onMultiSelect(Function<? super M, ? extends Command<? super List<T>>> command) {
    selection.port.allowMultiple();
    selection.addCommand(
        (items, lead, byUser) -> {
          if (byUser) {
            run(command, items);
          }
        });
    return self();
  }

  @Override
  public final S onActivate(Function<? super M, ? extends Command<? super T>> command) {
    new RowGestures<>(binder, control, selection).onActivate(item -> run(command, item));
    return self();
  }

  @Override
  public final S contextMenu(Consumer<? super ItemMenu<M, T>> entries) {
    new RowGestures<>(binder, control, selection).onMenu(new RowMenu<M, T>(binder, entries));
    return self();
  }

  @Override
  public final S onNearEnd(Function<? super M, ? extends Command<Void>> command) {
    nearEnd = new NearEnd<>(binder, control, command, () -> selection.port.items().size());
    binder.add(nearEnd);
    return self();
  }

  @Override
  public final S empty(View<? super M> view) {
    setPlaceholder(binder.<M>include(view, model -> model));
    return self();
  }

  @Override
  public final S templates(Templates templates) {
    scope.define(templates);
    return self();
  }
}

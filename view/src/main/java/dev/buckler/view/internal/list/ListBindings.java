package dev.buckler.view.internal.list;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.Names;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.template.ViewPool;
import dev.buckler.view.list.Items;
import dev.buckler.view.list.TileView;
import dev.buckler.viewmodel.internal.collection.Splice;
import dev.buckler.viewmodel.internal.collection.SplicedList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;

/** Binds a list view, tile view or combo box. */
final class ListBindings<M, T> extends RowBindings<M, T, Items<M, T>>
    implements Items<M, T>, ListFeed.Sink<T> {
  private static final String ROWS_TO_MEASURE = "comboBoxRowsToMeasureWidth";
  private static final int MOST_MEASURED = 100;

  final ViewPool<T> views;
  private final SplicedList<T> rows;
  private final ListBinding<M, T> source;
  private @Nullable Supplier<GroupHeader<T, ?>> headers;

  private ListBindings(
      ViewBinder<M> binder,
      Control control,
      SplicedList<T> rows,
      SelectionPort<T> port,
      Function<? super M, ? extends List<? extends T>> items) {
    super(binder, control, port);
    this.rows = rows;
    views = new ViewPool<>(binder, control, scope);
    source = new ListBinding<>(binder, control, items, rows, this);
    installCells();
    binder.add(source);
  }

  static <M, T> Items<M, T> of(
      ViewBinder<M> binder,
      ListView<T> list,
      Function<? super M, ? extends List<? extends T>> items) {
    var rows = new SplicedList<T>();
    list.setItems(rows);
    var port = new RowPort<T>(() -> rows, list.getSelectionModel(), list.getFocusModel());
    return new ListBindings<>(binder, list, rows, port, items);
  }

  static <M, T> Items<M, T> of(
      ViewBinder<M> binder,
      ComboBox<T> picker,
      Function<? super M, ? extends List<? extends T>> items) {
    var rows = new SplicedList<T>();
    picker.setItems(rows);
    var port = new PickerPort<>(rows, picker.getSelectionModel(), picker.valueProperty());
    var bindings = new ListBindings<>(binder, picker, rows, port, items);
    picker.setButtonCell(new PickedCell<>(picker, bindings));
    return bindings;
  }

  @SuppressWarnings("unchecked") // the factories take only controls of T
  private void installCells() {
    Callback<ListView<T>, ListCell<T>> factory =
        unused -> {
          var cell = new TemplateCell<>(this);
          if (headers != null) {
            cell.addHeader(headers.get());
          }
          return cell;
        };
    if (control instanceof ComboBox) {
      ((ComboBox<T>) control).setCellFactory(factory);
    } else {
      ((ListView<T>) control).setCellFactory(factory);
    }
  }

  @Override
  public void accept(Splice<T> splice) {
    if (control instanceof ComboBox) {
      // To find its width the skin shows every item, or exactly this many rows, even empty ones.
      if (rows.size() + splice.growth() > MOST_MEASURED) {
        control.getProperties().putIfAbsent(ROWS_TO_MEASURE, MOST_MEASURED);
      } else {
        control.getProperties().remove(ROWS_TO_MEASURE, MOST_MEASURED);
      }
    }
    if (control instanceof ComboBox<?> picker && picker.isEditable() && picker.isFocused()) {
      // The items of such a picker often follow what is being typed.
      TextField editor = picker.getEditor();
      String typed = editor.getText();
      int anchor = editor.getAnchor();
      int caret = editor.getCaretPosition();
      change(rows, splice);
      editor.setText(typed);
      editor.selectRange(anchor, caret);
    } else {
      change(rows, splice);
    }
  }

  @Override
  public void touched(int index) {
    views.refresh(rows.get(index));
    Viewport viewport = headers == null ? null : Viewport.of(control);
    for (int row = index; viewport != null && row <= index + 1; row++) {
      if (viewport.cell(row) instanceof TemplateCell<?> cell) {
        cell.updateIndex(row);
      }
    }
  }

  /** The text of an item that has no template. A picker's null item reads as its prompt. */
  @SuppressWarnings("unchecked") // the factories take only controls of T
  @Nullable String textOf(@Nullable T item) {
    if (control instanceof ComboBox<?> picker && (item == null || picker.getConverter() != null)) {
      return item == null
          ? picker.getPromptText()
          : ((ComboBox<T>) picker).getConverter().toString(item);
    }
    return item == null ? null : item.toString();
  }

  boolean fitsCellsToWidth() {
    return control instanceof ListView<?> list && list.getOrientation() == Orientation.VERTICAL;
  }

  @Override
  public Items<M, T> template(View<? super T> cell) {
    views.use(cell);
    return this;
  }

  @Override
  public <G> Items<M, T> groups(Function<? super T, ? extends G> group, View<? super G> header) {
    if (control instanceof ListView<?> list
        && (list instanceof TileView || !fitsCellsToWidth() || list.getFixedCellSize() > 0)) {
      throw new IllegalArgumentException(
          "%s cannot show group headers: they need a vertical list with no fixed cell size"
              .formatted(Names.ofControl(control)));
    }
    var headerViews = new ViewPool<G>(binder, control, scope);
    headerViews.use(header);
    Consumer<Throwable> failures =
        failure -> scope.reportOnce(binder.describe(control) + ", grouping", failure);
    headers = () -> new GroupHeader<T, G>(rows, group, headerViews, failures);
    installCells();
    return this;
  }

  @Override
  Items<M, T> self() {
    return this;
  }

  @Override
  Function<? super T, ?> key() {
    return source.key();
  }

  @Override
  void setPlaceholder(Node placeholder) {
    if (control instanceof ComboBox<?> picker) {
      picker.setPlaceholder(placeholder);
    } else {
      ((ListView<?>) control).setPlaceholder(placeholder);
    }
  }
}

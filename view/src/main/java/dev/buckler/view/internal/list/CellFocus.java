package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the focus with the item whose cell has it. JavaFX leaves it with the node, so that after an
 * insertion or a scroll the user's next key would edit another item.
 */
final class CellFocus<M, T> extends ModelBinding<M> implements ChangeListener<Object>, Runnable {
  private static final int END = Integer.MAX_VALUE;

  private final RowBindings<M, T, ?> list;
  private final ScrollAnchor<T> scrolling;
  private @Nullable Scene watched;
  private @Nullable Node focused;
  private @Nullable T item;
  private int anchor = END;
  private int caret = END;
  private boolean posted;

  CellFocus(RowBindings<M, T, ?> list, ScrollAnchor<T> scrolling) {
    super(list.binder, list.control);
    this.list = list;
    this.scrolling = scrolling;
    list.control.sceneProperty().addListener(this);
    watch(list.control.getScene());
  }

  @Override
  protected void attach(M model) {}

  @Override
  protected void detach() {
    focused = null;
    item = null;
  }

  @Override
  protected void close() {
    list.control.sceneProperty().removeListener(this);
    watch(null);
  }

  /** The control has another scene, or that has another focus owner. */
  @Override
  public void changed(ObservableValue<?> property, @Nullable Object before, @Nullable Object now) {
    Scene scene = list.control.getScene();
    Node owner = scene == null ? null : scene.getFocusOwner();
    watch(scene);
    if (owner != focused) {
      item = itemAround(owner);
      focused = item == null ? null : owner;
    }
  }

  private void watch(@Nullable Scene scene) {
    if (scene != watched) {
      if (watched != null) {
        watched.focusOwnerProperty().removeListener(this);
      }
      watched = scene;
      if (scene != null) {
        scene.focusOwnerProperty().addListener(this);
      }
    }
  }

  /** Runs {@code change} of the rows, before which a text field still knows its caret. */
  Splice<T> around(Supplier<Splice<T>> change) {
    IndexedCell<?> cell = cellAround(focused);
    if (cell == null) {
      return change.get();
    }
    if (!posted && focused instanceof TextInputControl text) {
      anchor = text.getAnchor();
      caret = text.getCaretPosition();
    }
    int row = itemAround(cell) == item ? cell.getIndex() : -1;
    checkLater();
    Splice<T> splice = change.get();
    if (splice.from() == row && splice.to() == row + 1 && splice.added().size() == 1) {
      item = splice.added().get(0); // an edited copy, though the list may have no keys to say so
    }
    return splice;
  }

  void checkLater() {
    if (focused != null && !posted) {
      posted = true;
      list.binder.context().ui().thread().execute(this);
    }
  }

  @Override
  public void run() {
    list.binder.guard(list.control, this::followItem);
    posted = false;
    anchor = caret = END;
  }

  private void followItem() {
    if (focused == null) {
      return; // the focus has left, or the view has closed, since this was posted
    }
    // The cells may not have their final rows yet.
    scrolling.restoreNow();
    list.control.layout();
    Node node = focused;
    IndexedCell<?> cell = cellAround(node);
    if (node == null || cell == null || itemAround(node) == item) {
      return;
    }
    List<T> rows = list.selection().port.items();
    int row = RowFinder.find(Collections.singletonList(item), rows, list.key())[0];
    if (row >= 0 && row == cell.getIndex()) {
      item = rows.get(row); // a newer version
      return;
    }
    Viewport viewport = row < 0 ? null : Viewport.of(list.control);
    Node twin = viewport == null ? null : twinOf(node, cell, viewport.cell(row));
    list.control.requestFocus(); // which keeps it if the twin cannot take it
    if (twin != null) {
      twin.requestFocus();
    }
    if (twin instanceof TextInputControl text) {
      text.selectRange(anchor, caret);
    }
  }

  /** The node that is to {@code other} what {@code node} is to {@code cell}. */
  private static @Nullable Node twinOf(Node node, Node cell, @Nullable Node other) {
    if (node == cell) {
      return other;
    }
    int place = node.getParent().getChildrenUnmodifiable().indexOf(node);
    if (twinOf(node.getParent(), cell, other) instanceof Parent parent
        && place < parent.getChildrenUnmodifiable().size()) {
      Node twin = parent.getChildrenUnmodifiable().get(place);
      return twin.getClass() == node.getClass() ? twin : null;
    }
    return null;
  }

  private @Nullable T itemAround(@Nullable Node node) {
    IndexedCell<?> cell = cellAround(node);
    if (cell == null) {
      return null;
    }
    List<T> rows = list.selection().port.items();
    return cell.getIndex() < 0 || cell.getIndex() >= rows.size() ? null : rows.get(cell.getIndex());
  }

  /** The outermost one, which in a table is the row. */
  private @Nullable IndexedCell<?> cellAround(@Nullable Node node) {
    IndexedCell<?> found = null;
    for (Node at = node; at != null; at = at.getParent()) {
      if (at == list.control) {
        return found;
      } else if (at instanceof IndexedCell<?> cell) {
        found = cell;
      }
    }
    return null;
  }
}

package dev.buckler.view.internal.list;

import dev.buckler.view.internal.template.Slot;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;

/** The button cell of a combo box. It shows the value, even one that is none of the items. */
final class PickedCell<T> extends ListCell<T> implements Slot.Display {
  private final ComboBox<T> picker;
  private final ListBindings<?, T> list;
  private final Slot<T> slot;
  private @Nullable Node content;

  PickedCell(ComboBox<T> picker, ListBindings<?, T> list) {
    this.picker = picker;
    this.list = list;
    slot = list.views.slot(this);
    list.binder.onClose(
        picker.valueProperty().subscribe((before, now) -> requestLayout())::unsubscribe);
  }

  @Override
  protected void updateItem(@Nullable T item, boolean empty) {
    super.updateItem(item, empty);
    showValue();
  }

  /** The skin writes over the cell for a value that it does not find, and says nothing. */
  @Override
  protected void layoutChildren() {
    showValue();
    super.layoutChildren();
  }

  private void showValue() {
    T value = picker.getValue();
    slot.show(value);
    CellContent.display(this, content, content == null ? list.textOf(value) : null);
  }

  @Override
  public void display(@Nullable Node node, @Nullable Object plain) {
    content = node;
    if (node != null) {
      // Modena picks a label's colour to suit the cell's background, which here is transparent.
      // Plain text does without, and so without JavaFX's CSS parser, which is slow to load.
      setStyle("-fx-text-background-color: -fx-text-base-color;");
    }
    setGraphic(node);
    requestLayout();
  }
}

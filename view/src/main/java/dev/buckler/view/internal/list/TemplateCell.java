package dev.buckler.view.internal.list;

import dev.buckler.view.internal.template.Slot;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.Skin;
import org.jspecify.annotations.Nullable;

/** A cell of a list view, tile view or combo box. */
final class TemplateCell<T> extends ListCell<T> implements Slot.Display {
  private final ListBindings<?, T> list;
  private final Slot<T> slot;
  private @Nullable GroupHeader<T, ?> header;

  TemplateCell(ListBindings<?, T> list) {
    this.list = list;
    slot = list.views.slot(this);
    CellContent.emptyWhenUnused(this);
  }

  @Override
  protected boolean isItemChanged(T before, T now) {
    return before != now || header != null; // a header depends on the row before, too
  }

  @Override
  protected void updateItem(@Nullable T item, boolean empty) {
    super.updateItem(item, empty);
    slot.show(item);
    if (item == null) {
      setText(empty ? null : list.textOf(null));
    }
    if (header != null) {
      header.showFor(empty ? -1 : getIndex());
    }
    list.cellMoved();
  }

  @Override
  public void display(@Nullable Node node, @Nullable Object plain) {
    CellContent.display(this, node, plain == null ? null : list.textOf(slot.item()));
  }

  void addHeader(GroupHeader<T, ?> groupHeader) {
    header = groupHeader;
  }

  @Override
  protected Skin<?> createDefaultSkin() {
    return header == null ? super.createDefaultSkin() : new GroupedCellSkin<>(this, header);
  }

  /** A template is as wide as the list, so that long text is cut short rather than scrolled. */
  @Override
  protected double computePrefWidth(double height) {
    Node content = getGraphic();
    return content != null && list.fitsCellsToWidth()
        ? snappedLeftInset() + content.minWidth(-1) + snappedRightInset()
        : super.computePrefWidth(height);
  }

  /** Some themes fix the height of a cell for one line of text. */
  @Override
  protected double computePrefHeight(double width) {
    double themed = super.computePrefHeight(width);
    return header == null ? Math.max(themed, contentHeight(this, width)) : themed;
  }

  static double contentHeight(ListCell<?> cell, double width) {
    Node content = cell.getGraphic();
    if (content == null) {
      return 0;
    }
    boolean wraps = width >= 0 && content.getContentBias() == Orientation.HORIZONTAL;
    double inner = wraps ? width - cell.snappedLeftInset() - cell.snappedRightInset() : -1;
    return cell.snappedTopInset() + content.prefHeight(inner) + cell.snappedBottomInset();
  }
}

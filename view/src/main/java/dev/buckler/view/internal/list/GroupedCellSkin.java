package dev.buckler.view.internal.list;

import javafx.scene.control.ListCell;
import javafx.scene.control.skin.ListCellSkin;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Lays a cell out below its group's header, where it has one. */
final class GroupedCellSkin<T> extends ListCellSkin<T> {
  private final @Nullable Region header;

  GroupedCellSkin(ListCell<T> cell, Region header) {
    super(cell);
    this.header = header;
    getChildren().add(header);
  }

  @Override
  protected void updateChildren() {
    super.updateChildren();
    if (header != null) { // the superclass calls this from its constructor
      getChildren().add(header);
    }
  }

  private double headerHeight(double width) {
    return header != null && header.isVisible() ? snapSizeY(header.prefHeight(width)) : 0;
  }

  @Override
  protected double computePrefHeight(
      double width, double top, double right, double bottom, double left) {
    double themed = super.computePrefHeight(width, top, right, bottom, left);
    return headerHeight(width)
        + Math.max(themed, TemplateCell.contentHeight(getSkinnable(), width));
  }

  @Override
  protected void layoutChildren(double x, double y, double width, double height) {
    double whole = getSkinnable().getWidth();
    double above = headerHeight(whole);
    if (header != null) {
      header.resizeRelocate(0, 0, whole, above);
    }
    super.layoutChildren(x, y + above, width, height - above);
  }
}

package dev.buckler.view.list;

import dev.buckler.view.internal.list.TileSkin;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.ListView;
import javafx.scene.control.Skin;

/**
 * A list view that lays its items out as a grid of equal tiles, and has cells only for those in
 * sight. It is styled, selected from and bound as any list view, and has the style class {@code
 * tile-view} too. The arrow keys move in both directions.
 *
 * @param <T> the items
 */
public final class TileView<T> extends ListView<T> {
  private final DoubleProperty tileWidth = new SimpleDoubleProperty(this, "tileWidth", 160);
  private final DoubleProperty tileHeight = new SimpleDoubleProperty(this, "tileHeight", 120);

  /** Creates an empty grid. */
  public TileView() {
    getStyleClass().add("tile-view");
  }

  /** The least width of a tile, 160 by default. Tiles widen to fill their row. */
  public DoubleProperty tileWidthProperty() {
    return tileWidth;
  }

  /** Gets {@link #tileWidthProperty}. */
  public double getTileWidth() {
    return tileWidth.get();
  }

  /** Sets {@link #tileWidthProperty}. */
  public void setTileWidth(double width) {
    tileWidth.set(width);
  }

  /** The height of a tile, 120 by default. */
  public DoubleProperty tileHeightProperty() {
    return tileHeight;
  }

  /** Gets {@link #tileHeightProperty}. */
  public double getTileHeight() {
    return tileHeight.get();
  }

  /** Sets {@link #tileHeightProperty}. */
  public void setTileHeight(double height) {
    tileHeight.set(height);
  }

  @Override
  protected Skin<?> createDefaultSkin() {
    return new TileSkin<>(this);
  }
}

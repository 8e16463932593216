package dev.buckler.view.internal.list;

import dev.buckler.view.list.TileView;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollToEvent;
import javafx.scene.control.SkinBase;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Lays the cells of a list view out as a grid. Its nodes are nested and named as those of JavaFX's
 * own skin, since that is how themes find a selected or focused cell.
 */
public final class TileSkin<T> extends SkinBase<ListView<T>> implements Viewport {
  private static final PseudoClass ODD = PseudoClass.getPseudoClass("odd");

  private final TileView<T> grid;
  private final Group sheet = new Group();
  private final Pane clipped = new Pane(sheet);
  private final Rectangle clip = new Rectangle();
  private final ScrollBar bar = new ScrollBar();
  private final Pane flow = new Pane(clipped, bar);
  private final StackPane placeholder = new StackPane();
  private final List<ListCell<T>> cells = new ArrayList<>();
  private final Subscription listeners;
  private Subscription itemChanges = Subscription.EMPTY;
  private int columns = 1;
  private int first = -1;
  private int last = -1;
  private boolean stale;

  public TileSkin(TileView<T> grid) {
    super(grid);
    this.grid = grid;
    flow.getStyleClass().add("virtual-flow");
    clipped.getStyleClass().add("clipped-container");
    sheet.getStyleClass().add("sheet");
    placeholder.getStyleClass().add("placeholder");
    sheet.setAutoSizeChildren(false);
    sheet.setManaged(false);
    clipped.setManaged(false);
    clipped.setClip(clip);
    bar.setManaged(false);
    bar.setOrientation(Orientation.VERTICAL);
    getChildren().addAll(flow, placeholder);
    flow.setOnScroll(this::scrolled);
    EventHandler<KeyEvent> keys = new TileKeys(grid, this);
    EventHandler<MouseEvent> onPress = press -> grid.requestFocus();
    EventHandler<ScrollToEvent<Integer>> onScrollTo = event -> place(event.getScrollTarget(), 0);
    flow.addEventFilter(MouseEvent.MOUSE_PRESSED, onPress);
    grid.addEventHandler(KeyEvent.KEY_PRESSED, keys);
    grid.addEventHandler(ScrollToEvent.scrollToTopIndex(), onScrollTo);
    listeners =
        Subscription.combine(
            () -> grid.removeEventHandler(KeyEvent.KEY_PRESSED, keys),
            () -> grid.removeEventHandler(ScrollToEvent.scrollToTopIndex(), onScrollTo),
            bar.valueProperty().subscribe(grid::requestLayout),
            grid.tileWidthProperty().subscribe(grid::requestLayout),
            grid.tileHeightProperty().subscribe(grid::requestLayout),
            grid.cellFactoryProperty().subscribe((before, now) -> keepCells(0)),
            grid.placeholderProperty().subscribe(this::setPlaceholder),
            grid.itemsProperty().subscribe(this::follow));
  }

  private void setPlaceholder(@Nullable Node node) {
    placeholder.getChildren().setAll(node == null ? List.of() : List.of(node));
  }

  private void follow(@Nullable ObservableList<T> items) {
    Runnable changed =
        () -> {
          stale = true;
          grid.requestLayout();
        };
    itemChanges.unsubscribe();
    itemChanges = items == null ? Subscription.EMPTY : items.subscribe(changed);
    changed.run();
  }

  private void scrolled(ScrollEvent wheel) {
    double before = bar.getValue();
    scrollTo(before - wheel.getDeltaY());
    if (bar.getValue() != before) {
      wheel.consume();
    }
  }

  private void scrollTo(double top) {
    bar.setValue(Math.max(0, Math.min(top, bar.getMax())));
  }

  int size() {
    return grid.getItems() == null ? 0 : grid.getItems().size();
  }

  int columns() {
    return columns;
  }

  int rowsInSight() {
    return Math.max(1, (int) (clip.getHeight() / tileHeight()));
  }

  private double tileHeight() {
    return Math.max(1, snapSizeY(grid.getTileHeight()));
  }

  private double topOf(int index) {
    int row = index / columns;
    return row * tileHeight();
  }

  /** Scrolls as little as brings the tile at {@code index} wholly into sight. */
  void reveal(int index) {
    double top = topOf(index);
    scrollTo(Math.min(top, Math.max(bar.getValue(), top + tileHeight() - clip.getHeight())));
  }

  @Override
  protected void layoutChildren(double x, double y, double width, double height) {
    flow.resizeRelocate(x, y, width, height);
    placeholder.resizeRelocate(x, y, width, height);
    placeholder.setVisible(size() == 0);
    double barWidth = snapSizeX(bar.prefWidth(-1));
    boolean scrolls = heightOfAll(columnsIn(width)) > height;
    double inner = Math.max(0, scrolls ? width - barWidth : width);
    double top = bar.getValue();
    if (columnsIn(inner) != columns) {
      columns = columnsIn(inner);
      top = first > 0 ? topOf(first) : top; // the same items stay in sight
    }
    bar.setVisible(scrolls);
    bar.resizeRelocate(inner, 0, barWidth, height);
    bar.setMax(Math.max(0, heightOfAll(columns) - height));
    bar.setVisibleAmount(bar.getMax() * height / Math.max(1, heightOfAll(columns)));
    bar.setUnitIncrement(tileHeight() / 2);
    bar.setBlockIncrement(height);
    scrollTo(top);
    clipped.resize(inner, height);
    clip.setWidth(inner);
    clip.setHeight(height);
    layOutCells(inner, height);
  }

  private int columnsIn(double width) {
    return Math.max(1, (int) (width / Math.max(1, grid.getTileWidth())));
  }

  private double heightOfAll(int across) {
    return Math.ceil(size() / (double) across) * tileHeight();
  }

  private void layOutCells(double width, double height) {
    int room = ((int) Math.ceil(height / tileHeight()) + 1) * columns;
    keepCells(Math.min(room, size()));
    int topRow = (int) (bar.getValue() / tileHeight());
    first = cells.isEmpty() ? -1 : topRow * columns;
    int rowsAbove = (int) Math.ceil((bar.getValue() + height) / tileHeight());
    last = Math.min(Math.min(size(), rowsAbove * columns), first + cells.size()) - 1;
    for (int i = first; i < first + cells.size(); i++) {
      // A tile that stays in sight keeps its cell.
      ListCell<T> cell = cells.get(i % cells.size());
      int index = i <= last ? i : -1;
      if (stale || cell.getIndex() != index) {
        cell.updateIndex(index);
        cell.pseudoClassStateChanged(ODD, false); // stripes would make a chessboard
      }
      cell.setVisible(index >= 0);
      if (index >= 0) {
        double left = snapPositionX(width * (i % columns) / columns);
        double right = snapPositionX(width * (i % columns + 1) / columns);
        cell.resizeRelocate(left, snapPositionY(offsetOf(i)), right - left, tileHeight());
        if (cell.isNeedsLayout()) {
          cell.applyCss(); // its view may be new, and this pulse has had its CSS pass
        }
      }
    }
    stale = false;
  }

  private void keepCells(int count) {
    while (cells.size() > count) {
      ListCell<T> surplus = cells.remove(cells.size() - 1);
      surplus.updateIndex(-1);
      sheet.getChildren().remove(surplus);
    }
    while (cells.size() < count) {
      var factory = grid.getCellFactory();
      ListCell<T> cell = factory == null ? new TextFieldListCell<>() : factory.call(grid);
      cell.updateListView(grid);
      cell.setAlignment(Pos.CENTER);
      cells.add(cell);
      sheet.getChildren().add(cell);
    }
  }

  @Override
  protected double computePrefWidth(
      double height, double top, double right, double bottom, double left) {
    return left + 3 * grid.getTileWidth() + bar.prefWidth(-1) + right;
  }

  @Override
  protected double computePrefHeight(
      double width, double top, double right, double bottom, double left) {
    return top + 3 * tileHeight() + bottom;
  }

  @Override
  public int first() {
    return first;
  }

  @Override
  public int last() {
    return Math.max(-1, last);
  }

  @Override
  public @Nullable IndexedCell<?> cell(int index) {
    return index < first || index > last || cells.isEmpty()
        ? null
        : cells.get(index % cells.size());
  }

  @Override
  public double offsetOf(int index) {
    return topOf(index) - bar.getValue();
  }

  @Override
  public void place(int index, double offset) {
    if (clip.getHeight() == 0) {
      first = index; // the first layout will learn the number of columns
    }
    grid.layout();
    bar.setMax(Math.max(bar.getMax(), topOf(index)));
    scrollTo(topOf(index) - offset);
  }

  @Override
  protected @Nullable Object queryAccessibleAttribute(
      AccessibleAttribute attribute, Object... parameters) {
    return switch (attribute) {
      case ITEM_COUNT -> size();
      case ITEM_AT_INDEX -> parameters[0] instanceof Integer index ? cell(index) : null;
      case FOCUS_ITEM -> cell(grid.getFocusModel().getFocusedIndex());
      case SELECTED_ITEMS ->
          FXCollections.<Node>observableArrayList(
              cells.stream().filter(ListCell::isSelected).toList());
      case VERTICAL_SCROLLBAR -> bar;
      default -> super.queryAccessibleAttribute(attribute, parameters);
    };
  }

  @Override
  public void dispose() {
    listeners.unsubscribe();
    itemChanges.unsubscribe();
    keepCells(0);
    getChildren().removeAll(flow, placeholder);
    super.dispose();
  }
}

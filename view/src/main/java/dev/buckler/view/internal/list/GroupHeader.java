package dev.buckler.view.internal.list;

import dev.buckler.view.internal.template.CellStyles;
import dev.buckler.view.internal.template.Slot;
import dev.buckler.view.internal.template.ViewPool;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The strip above the first row of a group. It is part of that row's cell. */
final class GroupHeader<T, G> extends StackPane implements Slot.Display {
  private final List<T> rows;
  private final Function<? super T, ? extends G> groupOf;
  private final Slot<G> slot;
  private final Consumer<Throwable> failures;

  GroupHeader(
      List<T> rows,
      Function<? super T, ? extends G> groupOf,
      ViewPool<G> views,
      Consumer<Throwable> failures) {
    this.rows = rows;
    this.groupOf = groupOf;
    this.failures = failures;
    slot = views.slot(this);
    getStyleClass().addAll("tool-bar", "group-header");
    setVisible(false);
    // Or a click on the header would select the row.
    addEventHandler(MouseEvent.MOUSE_PRESSED, Event::consume);
    addEventHandler(MouseEvent.MOUSE_RELEASED, Event::consume);
  }

  /** Shows the header that {@code row} needs, if any. */
  void showFor(int row) {
    G starting = null;
    try {
      G group = groupAt(row);
      starting = Objects.equals(group, groupAt(row - 1)) ? null : group;
    } catch (RuntimeException | Error failure) {
      failures.accept(failure);
    }
    if (!Objects.equals(starting, slot.item())) {
      slot.show(starting);
    }
  }

  private @Nullable G groupAt(int row) {
    T item = row < 0 || row >= rows.size() ? null : rows.get(row);
    return item == null ? null : groupOf.apply(item);
  }

  @Override
  public void display(@Nullable Node node, @Nullable Object plain) {
    setVisible(node != null);
    if (node == null) {
      getChildren().clear();
    } else if (!getChildren().contains(node)) {
      getChildren().setAll(node);
    }
  }

  @Override
  public String getUserAgentStylesheet() {
    return CellStyles.SHEET;
  }
}

package dev.buckler.view.list;

import dev.buckler.view.Bound;
import dev.buckler.viewmodel.command.Command;
import java.util.function.Function;
import javafx.scene.control.MenuItem;

/**
 * The context menu of a list's items. Its entries are bound to the item that it opens on.
 *
 * @param <M> the model of the view that holds the list
 * @param <T> the items
 */
public interface ItemMenu<M, T> {
  /** Adds {@code entry}, which runs a command with the item and is disabled while it cannot. */
  Bound<T, MenuItem> add(MenuItem entry, Function<? super M, ? extends Command<? super T>> command);

  /** Adds {@code entry}, such as a separator or a check item, for you to bind. */
  <E extends MenuItem> Bound<T, E> add(E entry);
}

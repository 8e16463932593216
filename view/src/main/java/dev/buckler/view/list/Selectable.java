package dev.buckler.view.list;

import dev.buckler.viewmodel.command.Command;
import java.util.function.Function;
import javafx.beans.property.Property;

/**
 * The selection of a control that shows a list. Each method adds a binding and returns this.
 *
 * <p>The selection follows its item, not its index, through every change of the list. An item that
 * leaves the list stays selected in the model, and shows as selected again if it returns. The
 * interfaces of this package are not for implementing, and may gain methods.
 *
 * @param <M> the model
 * @param <T> the items
 * @param <S> this interface's subtype, so that calls chain
 */
public interface Selectable<M, T, S> {
  /**
   * Selects the item that {@code selection} holds, or none for null, and writes the user's choice
   * back. When the list replaces the selected item by a newer version, the property gets that.
   */
  S selected(Function<? super M, ? extends Property<T>> selection);

  /**
   * Runs a command once for each action of the user that selects another item. It does not run when
   * the model selects, or when the user clears the selection.
   */
  S onSelect(Function<? super M, ? extends Command<? super T>> command);
}

package dev.buckler.view.list;

import dev.buckler.view.View;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.command.Command;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.ObservableList;

/**
 * What lists, grids, tables and trees have in common.
 *
 * @param <M> the model
 * @param <T> the items
 * @param <S> this interface's subtype, so that calls chain
 */
public interface Rows<M, T, S> extends Selectable<M, T, S> {
  /**
   * Lets the user select several items, and keeps them equal to {@code selection} both ways.
   *
   * @throws IllegalArgumentException for a combo box, which holds one item
   */
  S selectedItems(Function<? super M, ? extends ObservableList<T>> selection);

  /**
   * Lets the user select several items, and runs a command once for each action that changes them.
   * It gets the selected items in the list's order, which may be none.
   *
   * @throws IllegalArgumentException for a combo box, which holds one item
   */
  S onMultiSelect(Function<? super M, ? extends Command<? super List<T>>> command);

  /** Runs a command with the item that the user double-clicks, or presses Enter on. */
  S onActivate(Function<? super M, ? extends Command<? super T>> command);

  /**
   * Gives each item a context menu, by mouse or keyboard. {@code menu} is called once, when the
   * menu is first wanted.
   */
  S contextMenu(Consumer<? super ItemMenu<M, T>> menu);

  /**
   * Runs a command, which should add items, when the end of the list is less than a viewport away.
   * It runs again only after the list has changed, and never for an empty list.
   */
  S onNearEnd(Function<? super M, ? extends Command<Void>> command);

  /** Shows {@code view} of the model while there are no items. */
  S empty(View<? super M> view);

  /** Defines templates for this control and all inside it. They outweigh those further out. */
  S templates(Templates templates);
}

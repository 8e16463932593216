package dev.buckler.view.list;

import dev.buckler.view.View;
import dev.buckler.view.template.Templates;
import dev.buckler.viewmodel.command.Command;
import java.util.function.Function;

/**
 * The bindings of a tab pane, which gets a tab for each item. When the selected item leaves the
 * list, the model is given the one that shows instead.
 *
 * @param <M> the model
 * @param <T> the items
 */
public interface Tabs<M, T> extends Selectable<M, T, Tabs<M, T>> {
  /** Fills each tab with {@code content}, which is built when the tab is first selected. */
  Tabs<M, T> template(View<? super T> content);

  /** Titles each tab with {@code header}, instead of its item's {@code toString}. */
  Tabs<M, T> header(View<? super T> header);

  /** Makes the tabs closable. Closing runs a command, and the tab stays until its item leaves. */
  Tabs<M, T> onClose(Function<? super M, ? extends Command<? super T>> command);

  /** Defines templates for this control and all inside it. They outweigh those further out. */
  Tabs<M, T> templates(Templates templates);
}

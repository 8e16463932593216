package dev.buckler.view.list;

import dev.buckler.view.View;
import dev.buckler.view.template.Templates;

/**
 * The bindings of a pane whose children show items.
 *
 * @param <M> the model
 * @param <T> the items
 */
public interface Content<M, T> {
  /** Shows each item with {@code view}, as {@link Items#template} does. */
  Content<M, T> template(View<? super T> view);

  /** Shows {@code view} of the model while there is no item. */
  Content<M, T> empty(View<? super M> view);

  /** Defines templates for this pane and all inside it. They outweigh those further out. */
  Content<M, T> templates(Templates templates);
}

package dev.buckler.view.list;

import dev.buckler.view.View;

/**
 * The bindings of a tree view.
 *
 * @param <M> the model
 * @param <T> the items
 */
public interface TreeItems<M, T> extends Rows<M, T, TreeItems<M, T>> {
  /** Shows each item with {@code cell}, as {@link Items#template} does. */
  TreeItems<M, T> template(View<? super T> cell);
}

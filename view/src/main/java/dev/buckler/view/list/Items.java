package dev.buckler.view.list;

import dev.buckler.view.View;
import dev.buckler.view.template.Templates;
import java.util.function.Function;

/**
 * The bindings of a list view, a {@link TileView} or a combo box.
 *
 * @param <M> the model
 * @param <T> the items
 */
public interface Items<M, T> extends Rows<M, T, Items<M, T>> {
  /**
   * Shows each item with {@code cell}, whose nodes are built a viewport's worth of times and then
   * reused. Without this an item shows with the default in {@link Templates} for its type, or else
   * as its {@code toString}. A template that fails is reported once, and shows an error cell.
   */
  Items<M, T> template(View<? super T> cell);

  /**
   * Shows {@code header} above each item whose {@code group} differs from that of the item before,
   * so sort the list by group first. Headers cannot be selected, and a null group has none.
   *
   * @throws IllegalArgumentException for a {@link TileView}, or a list that is horizontal or has a
   *     fixed cell size
   */
  <G> Items<M, T> groups(Function<? super T, ? extends G> group, View<? super G> header);
}

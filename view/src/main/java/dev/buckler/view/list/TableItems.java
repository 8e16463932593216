package dev.buckler.view.list;

/**
 * The bindings of a table or tree table. Sorting by a column orders the rows on screen, and never
 * the model's list.
 *
 * @param <M> the model
 * @param <T> the items
 * @param <C> the table's kind of column
 */
public interface TableItems<M, T, C> extends Rows<M, T, TableItems<M, T, C>> {
  /** Fills {@code column} with {@code content}, and adds it to the table unless it is in it. */
  TableItems<M, T, C> column(C column, Column<T> content);
}

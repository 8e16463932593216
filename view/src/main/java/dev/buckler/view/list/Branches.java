package dev.buckler.view.list;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How the items of a tree branch. A method reference such as {@code Department::children} will do.
 * All methods are called on the UI thread.
 *
 * @param <T> the items
 */
@FunctionalInterface
public interface Branches<T> {
  /**
   * The children of {@code item}. An observable list is followed while the item is expanded or on
   * screen, so slow children can be added to it later, from any thread.
   */
  List<? extends T> childrenOf(T item);

  /**
   * Whether {@code item} has no children, or null to find that out by calling {@link #childrenOf}
   * when the item comes on screen.
   */
  default @Nullable Boolean isLeaf(T item) {
    return null;
  }

  /** Whether {@code item} is expanded at first; false by default. */
  default boolean startsExpanded(T item) {
    return false;
  }

  /** Gives {@code children} a type, so that the methods below can be called on it. */
  static <T> Branches<T> of(Branches<T> children) {
    return children;
  }

  /** These branches, asked for an item's children only once the user expands it. */
  default Branches<T> leafWhen(Predicate<? super T> leaf) {
    return new ComposedBranches<>(this, leaf::test, this::startsExpanded);
  }

  /** These branches, with the items that match expanded at first. */
  default Branches<T> expandedWhen(Predicate<? super T> expanded) {
    return new ComposedBranches<>(this, this::isLeaf, expanded);
  }
}

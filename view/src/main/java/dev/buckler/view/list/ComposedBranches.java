package dev.buckler.view.list;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Branches made of three functions. */
record ComposedBranches<T>(
    Branches<T> children, Function<T, @Nullable Boolean> leaf, Predicate<? super T> expanded)
    implements Branches<T> {
  @Override
  public List<? extends T> childrenOf(T item) {
    return children.childrenOf(item);
  }

  @Override
  public @Nullable Boolean isLeaf(T item) {
    return leaf.apply(item);
  }

  @Override
  public boolean startsExpanded(T item) {
    return expanded.test(item);
  }
}

package dev.buckler.inject;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One decorator in {@link Services}. Complete it with {@link #with} or {@link #using}.
 *
 * @param <T> the decorated type
 */
public final class Decoration<T> {
  private final Key<T> key;
  private final List<Key<?>> needs = new ArrayList<>(0);
  private @Nullable Class<? extends T> wrapper;
  private @Nullable Decorator<T> decorator;

  Decoration(Key<T> key) {
    this.key = Objects.requireNonNull(key, "key");
  }

  /**
   * Wraps with a class that injects the decorated type, and so receives the inner service.
   *
   * @throws IllegalStateException if this decoration is complete already
   */
  public void with(Class<? extends T> wrapper) {
    requireIncomplete();
    this.wrapper = Objects.requireNonNull(wrapper, "wrapper");
  }

  /**
   * Wraps with a function. Declare what it looks up with {@link #needs}.
   *
   * @throws IllegalStateException if this decoration is complete already
   */
  public Decoration<T> using(Decorator<T> decorator) {
    requireIncomplete();
    this.decorator = Objects.requireNonNull(decorator, "decorator");
    return this;
  }

  /** Tells the check what the function looks up. Nothing is created for it in advance. */
  public Decoration<T> needs(Class<?>... types) {
    for (Class<?> type : types) {
      needs(Key.of(type));
    }
    return this;
  }

  /** Tells the check of a generic or qualified service that the function looks up. */
  public Decoration<T> needs(Key<?> dependency) {
    needs.add(Objects.requireNonNull(dependency, "dependency"));
    return this;
  }

  Key<T> key() {
    return key;
  }

  @Nullable Class<?> wrapper() {
    return wrapper;
  }

  boolean covers(Key<?> service) {
    return key.acceptsTypeOf(service) && (!key.isQualified() || key.isQualifiedLike(service));
  }

  Node around(Node inner, Recipes recipes) {
    if (decorator != null) {
      return FactoryNode.around(inner, key, decorator, needs);
    }
    if (wrapper != null) {
      return recipes.wrapper(wrapper, key, inner);
    }
    return new DefectNode(
        key, "The decorator of " + key + " is incomplete.", "Call with(...) or using(...).");
  }

  private void requireIncomplete() {
    if (wrapper != null || decorator != null) {
      throw new IllegalStateException(
          "Call decorate(...) again to add a second decorator to " + key + ".");
    }
  }
}

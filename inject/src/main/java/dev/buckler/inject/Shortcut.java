package dev.buckler.inject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a transient again without the bookkeeping of a {@link Creation}. A class gets one after its
 * first creation, if neither it nor a transient below it has to be closed or runs a factory.
 */
final class Shortcut {
  /** Shortcuts call one another on the thread's stack. */
  private static final int MAX_DEPTH = 16;

  private final ClassNode node;
  private final Recipe recipe;
  private final int depth;

  /** For each dependency, its singleton, or else null. Recipes only read their values. */
  private final Object[] singletons;

  /** For each dependency, its shortcut if it is a transient, or else null. */
  private final Shortcut[] transients;

  /** The places of the dependencies that are no singletons. */
  private final int[] open;

  private Shortcut(Step finished, Shortcut[] transients, int depth) {
    node = (ClassNode) finished.node;
    recipe = node.recipe;
    this.transients = transients;
    this.depth = depth;
    singletons = new Object[transients.length];
    var places = new int[transients.length];
    int count = 0;
    for (int i = 0; i < singletons.length; i++) {
      if (node.dependencies[i].lifetime == Lifetime.SINGLETON) {
        singletons[i] = finished.values[i];
      } else {
        places[count++] = i;
      }
    }
    open = Arrays.copyOf(places, count);
  }

  /** Returns a shortcut for the transient that a step has just made, if it can have one. */
  static @Nullable Shortcut after(Step finished, Object value) {
    if (!(finished.node instanceof ClassNode node) || value instanceof AutoCloseable) {
      return null;
    }
    var transients = new Shortcut[node.arity];
    int depth = 1;
    for (int i = 0; i < transients.length; i++) {
      Node dependency = node.dependencies[i];
      if (dependency.lifetime == Lifetime.TRANSIENT) {
        Shortcut below = dependency.shortcut;
        if (below == null || below.depth == MAX_DEPTH) {
          return null;
        }
        transients[i] = below;
        depth = Math.max(depth, below.depth + 1);
      }
    }
    return new Shortcut(finished, transients, depth);
  }

  /**
   * Makes the value.
   *
   * @param first the shortcut that the look-up began with
   */
  Object make(Scope scope, Shortcut first) {
    Object[] values = open.length == 0 ? singletons : values(scope, first);
    try {
      return recipe.make(values);
    } catch (ServiceException | Error alreadyClear) {
      throw alreadyClear;
    } catch (Throwable cause) {
      throw Creation.failure(first.pathTo(this), cause);
    }
  }

  private Object[] values(Scope scope, Shortcut first) {
    Object[] values = singletons.clone();
    for (int i : open) {
      Shortcut below = transients[i];
      values[i] =
          below == null
              ? Creation.resolve(node.dependencies[i], scope, null, false)
              : below.make(scope, first);
    }
    return values;
  }

  /** Returns the nodes from this shortcut to another, or nothing if it does not lead there. */
  private List<Node> pathTo(Shortcut end) {
    List<Node> path = new ArrayList<>();
    for (int i = 0; i < transients.length && path.isEmpty() && this != end; i++) {
      if (transients[i] != null) {
        path = transients[i].pathTo(end);
      }
    }
    if (this == end || !path.isEmpty()) {
      path.add(0, node);
    }
    return path;
  }
}

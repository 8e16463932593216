package dev.buckler.inject;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One look-up that has to make something. It keeps its own stack of steps, so a chain of
 * constructors can be of any length. A factory or provider that looks up more nests a new creation.
 */
final class Creation {
  /** Well within the default stack, at a handful of frames for each. */
  private static final int MAX_NESTING = 400;

  /** The step of the enclosing creation that began this one. */
  private final @Nullable Step base;

  private final int nesting;
  @Nullable Step top;

  private Creation(@Nullable Creation outer) {
    base = outer == null ? null : outer.top;
    nesting = outer == null ? 0 : outer.nesting + 1;
    top = base;
  }

  /**
   * Returns a node's value in a scope.
   *
   * @param owned whether the container should close a transient that it would leave to the caller
   */
  static Object resolve(Node node, Scope scope, @Nullable Class<?> receiver, boolean owned) {
    scope.requireOpen(node);
    Shortcut shortcut = node.shortcut;
    Object existing = shortcut == null ? node.existing(scope) : null;
    if (existing != null) {
      return existing;
    }
    Worker worker = Worker.current();
    // A look-up from inside a constructor takes the long way, which notices a cycle.
    if (shortcut == null || worker.onShortcut || worker.creation != null) {
      return create(worker, node, scope, receiver, owned);
    }
    worker.onShortcut = true;
    try {
      return shortcut.make(scope, shortcut);
    } finally {
      worker.onShortcut = false;
    }
  }

  private static Object create(
      Worker worker, Node node, Scope scope, @Nullable Class<?> receiver, boolean owned) {
    Creation outer = worker.creation;
    var creation = new Creation(outer);
    worker.creation = creation;
    try {
      return creation.run(node, scope, receiver, owned);
    } catch (RuntimeException | Error failure) {
      creation.abandon(failure);
      throw failure;
    } finally {
      worker.creation = outer;
    }
  }

  private Object run(Node node, Scope scope, @Nullable Class<?> receiver, boolean owned) {
    if (nesting > MAX_NESTING) {
      throw new ServiceException(Problems.nestedTooDeeply(Step.path(base, node), MAX_NESTING));
    }
    boolean forOwnedStep = base != null && base.scope == scope && base.owned;
    Object value = begin(node, scope, receiver, owned || forOwnedStep);
    for (Step step = top; step != base && step != null; step = top) {
      if (value != null) {
        step.values[step.filled++] = value;
      }
      if (step.filled == step.values.length) {
        value = finish(step);
        continue;
      }
      Node dependency = step.node.dependencies[step.filled];
      value = dependency.existing(step.scope);
      if (value == null) {
        Class<?> own = step.node.receiver();
        value = begin(dependency, step.scope, own != null ? own : step.receiver, step.owned);
      }
    }
    return Objects.requireNonNull(value);
  }

  /** Pushes a step and returns null, or returns the value if another thread has just made it. */
  private @Nullable Object begin(
      Node node, Scope scope, @Nullable Class<?> receiver, boolean owned) {
    // The check has ruled out cycles within one creation, but not through those around it.
    for (Step outer = base; outer != null; outer = outer.parent) {
      if (outer.node == node) {
        List<Node> path = Step.path(top, node);
        throw new ServiceException(
            Problems.cycle(path.subList(path.indexOf(node), path.size() - 1)));
      }
    }
    if (node.lifetime == Lifetime.TRANSIENT) {
      top = new Step(node, scope, top, null, receiver, owned || !scope.isContainer());
      return null;
    }
    Scope owner = node.slot != null ? scope.container() : scope;
    if (node.slot == null && scope.isContainer()) {
      throw new ServiceException(Problems.outsideScope(Step.path(top, node)));
    }
    Slot slot = node.slot != null ? node.slot : scope.slot(node);
    Object made = slot.claim(node, scope);
    if (made == null) {
      top = new Step(node, owner, top, slot, null, true);
    }
    return made;
  }

  private Object finish(Step step) {
    Object value = make(step);
    if (value instanceof AutoCloseable closeable && step.scope.adopt(closeable, step)) {
      step.addPart(closeable);
    }
    Step parent = step.parent;
    if (step.slot != null) {
      step.slot.release(value);
    } else {
      if (parent != null && parent.scope == step.scope) {
        step.passPartsTo(parent);
      }
      if (step.node.shortcut == null) {
        step.node.shortcut = Shortcut.after(step, value);
      }
    }
    top = parent;
    return value;
  }

  private static Object make(Step step) {
    try {
      return step.node.make(step);
    } catch (ServiceException | Error alreadyClear) {
      throw alreadyClear;
    } catch (Throwable cause) {
      throw failure(step.path(), cause);
    }
  }

  /** Wraps what the user's code threw while it made the last node of a path. */
  static ServiceException failure(List<Node> path, Throwable cause) {
    if (cause instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new ServiceException(Problems.failed(path, cause), cause);
  }

  private void abandon(Throwable failure) {
    for (Step step = top; step != base && step != null; step = step.parent) {
      step.abandon(failure);
    }
  }
}

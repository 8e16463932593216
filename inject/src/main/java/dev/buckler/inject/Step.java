package dev.buckler.inject;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value that a thread is making. Steps link outwards to the look-up that began them. */
final class Step {
  private static final Object[] NO_VALUES = {};

  final Node node;
  final Scope scope;
  final @Nullable Step parent;
  final @Nullable Slot slot;
  final @Nullable Class<?> receiver;

  /** Whether the scope closes the value. The container keeps only what singletons hold. */
  final boolean owned;

  final Object[] values;
  int filled;

  /** The closeable transients made for this step, which nobody would hold if it failed. */
  private @Nullable List<AutoCloseable> parts;

  Step(
      Node node,
      Scope scope,
      @Nullable Step parent,
      @Nullable Slot slot,
      @Nullable Class<?> receiver,
      boolean owned) {
    this.node = node;
    this.scope = scope;
    this.parent = parent;
    this.slot = slot;
    this.receiver = receiver;
    this.owned = owned;
    values = node.arity == 0 ? NO_VALUES : new Object[node.arity];
  }

  /** Returns the nodes from the outermost look-up to this step. */
  List<Node> path() {
    List<Node> path = new ArrayList<>();
    for (Step step = this; step != null; step = step.parent) {
      path.add(step.node);
    }
    Collections.reverse(path);
    return path;
  }

  /** Returns the path that a step, if there is one, would have if it went on to a node. */
  static List<Node> path(@Nullable Step step, Node next) {
    List<Node> path = step == null ? new ArrayList<>() : step.path();
    path.add(next);
    return path;
  }

  void addPart(AutoCloseable part) {
    if (parts == null) {
      parts = new ArrayList<>();
    }
    parts.add(part);
  }

  void passPartsTo(Step dependent) {
    if (parts == null) {
      return;
    }
    if (dependent.parts == null) {
      dependent.parts = parts;
    } else {
      dependent.parts.addAll(parts);
    }
  }

  /** Undoes this step, so that a later look-up can try again. */
  void abandon(Throwable failure) {
    if (slot != null) {
      slot.release(null);
    }
    if (parts != null) {
      for (int i = parts.size() - 1; i >= 0; i--) {
        scope.discard(parts.get(i), owned, failure);
      }
    }
  }
}

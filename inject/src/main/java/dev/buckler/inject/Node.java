package dev.buckler.inject;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way of obtaining a value, linked directly to the nodes that it depends on. */
abstract class Node {
  static final Key<?>[] NO_NEEDS = {};

  final Key<?> key;
  final Lifetime lifetime;

  /** The key of each dependency. */
  final Key<?>[] needs;

  /** Parallel to {@link #needs}. The linker fills in those that are not fixed from the start. */
  final Node[] dependencies;

  /** How many of the dependencies, from the first, are obtained before {@link #make}. */
  final int arity;

  /** Holds a singleton's instance. */
  final @Nullable Slot slot;

  /** Whether this node and all that it reaches passed the check. Guarded by the graph. */
  boolean checked;

  /** The nodes that need this one, while a check that has reached it is running. */
  @Nullable List<Node> dependents;

  /** Where the search for cycles has this node on its path, or one of its negative marks. */
  int placeOnPath;

  /** For a transient, the dependency through which it reaches a scoped service, if any. */
  @Nullable Node towardsScoped;

  /** Set without a lock: a shortcut is immutable, and any of them will do. */
  @Nullable Shortcut shortcut;

  Node(Key<?> key, Lifetime lifetime, Key<?>[] needs, int arity) {
    this.key = key;
    this.lifetime = lifetime;
    this.needs = needs;
    this.arity = arity;
    dependencies = new Node[needs.length];
    slot = lifetime == Lifetime.SINGLETON ? new Slot() : null;
  }

  /** Returns the value if nothing has to be made. */
  @Nullable Object existing(Scope scope) {
    if (slot != null) {
      return slot.value;
    }
    return lifetime == Lifetime.SCOPED ? scope.existing(this) : null;
  }

  /** Makes the value from the step's dependencies. */
  abstract Object make(Step step) throws Throwable;

  /** The class that this node's dependencies are injected into, or null to pass its own on. */
  @Nullable Class<?> receiver() {
    return null;
  }

  /** The class of the value, as far as it is known before it is made. */
  Class<?> implementation() {
    return key.rawType();
  }

  /** Whether the dependencies are obtained only after this value is made, which breaks a cycle. */
  boolean defers() {
    return false;
  }

  /** Names this node in a list of candidates. */
  String origin() {
    return toString();
  }

  @Override
  public String toString() {
    return key.toString();
  }
}

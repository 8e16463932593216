package dev.buckler.inject;

import java.util.Set;

/**
 * The outermost scope, from {@link Services#build}. It holds the singletons and has no scoped
 * services. Safe on any thread.
 *
 * <p>It closes the singletons and the transients that were made for them. A transient that is
 * looked up directly, or through a singleton's {@code Provider}, belongs to the caller: keeping
 * those until the program ends would be a leak.
 */
public final class Container extends Scope {
  final Set<Key<?>> suppliedByScopes;
  final long waitLimitMillis;
  private final Set<Key<?>> keys;

  Container(Graph graph, Registry registry, Set<Key<?>> suppliedByScopes, long waitLimitMillis) {
    super(graph, null);
    this.suppliedByScopes = suppliedByScopes;
    this.waitLimitMillis = waitLimitMillis;
    keys = registry.keys();
    for (Object instance : registry.instances()) {
      neverClose(instance);
    }
  }

  /** Returns every registered key: those from code in their order, then the self-registered. */
  public Set<Key<?>> keys() {
    return keys;
  }
}

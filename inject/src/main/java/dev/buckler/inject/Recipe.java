package dev.buckler.inject;

import org.jspecify.annotations.Nullable;

/** How to construct one class, whether generated code or reflection does it. */
abstract class Recipe {
  final Class<?> type;

  /** The lifetime that the class declares, if any. */
  @Nullable Lifetime lifetime;

  /** The constructor's parameters, then the injected members. */
  Key<?>[] needs = Node.NO_NEEDS;

  int constructorArity;

  Recipe(Class<?> type) {
    this.type = type;
  }

  abstract Object make(Object[] values) throws Throwable;

  /** Returns the needs with the class's type parameters filled in from the key. */
  final Key<?>[] needsAs(Key<?> key) {
    Key<?>[] resolved = new Key<?>[needs.length];
    for (int i = 0; i < needs.length; i++) {
      resolved[i] = needs[i].resolvedIn(key);
    }
    return resolved;
  }
}

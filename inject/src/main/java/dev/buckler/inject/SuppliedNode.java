package dev.buckler.inject;

import org.jspecify.annotations.Nullable;

/** Gives what the current scope, or one around it, was handed. */
final class SuppliedNode extends Node {
  SuppliedNode(Key<?> key) {
    super(key, Lifetime.SCOPED, NO_NEEDS, 0);
  }

  @Override
  @Nullable Object existing(Scope scope) {
    return scope.supplied(key);
  }

  @Override
  Object make(Step step) {
    throw new ServiceException(Problems.notSupplied(key, step.path()));
  }

  @Override
  String origin() {
    return "the one that scopes supply";
  }
}

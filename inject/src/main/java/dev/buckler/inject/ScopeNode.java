package dev.buckler.inject;

/** Gives the scope that is creating the receiver, or the container. */
final class ScopeNode extends Node {
  ScopeNode(Key<?> key) {
    super(key, Lifetime.TRANSIENT, NO_NEEDS, 0);
  }

  static boolean answers(Key<?> key) {
    Class<?> type = key.rawType();
    return !key.isQualified()
        && (type == Scope.class || type == Resolver.class || type == Container.class);
  }

  @Override
  Object existing(Scope scope) {
    return key.rawType() == Container.class ? scope.container() : scope;
  }

  @Override
  Object make(Step step) {
    return existing(step.scope);
  }
}

package dev.buckler.inject;

/** Gives an object that the container was handed. */
final class InstanceNode extends Node {
  final Object instance;

  InstanceNode(Key<?> key, Object instance) {
    super(key, Lifetime.SINGLETON, NO_NEEDS, 0);
    this.instance = instance;
  }

  @Override
  Object existing(Scope scope) {
    return instance;
  }

  @Override
  Object make(Step step) {
    return instance;
  }

  @Override
  Class<?> implementation() {
    return instance.getClass();
  }

  @Override
  String origin() {
    return "an instance of " + Key.of(instance.getClass());
  }
}

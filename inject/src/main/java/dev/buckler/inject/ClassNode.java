package dev.buckler.inject;

/** Constructs a class and injects its members. */
final class ClassNode extends Node {
  final Recipe recipe;

  ClassNode(Key<?> key, Lifetime lifetime, Recipe recipe) {
    super(key, lifetime, recipe.needsAs(key), recipe.needs.length);
    this.recipe = recipe;
  }

  @Override
  Object make(Step step) throws Throwable {
    return recipe.make(step.values);
  }

  @Override
  Class<?> receiver() {
    return key.rawType();
  }
}

package dev.buckler.inject;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns classes into nodes, through generated code where there is some. Guarded by the graph. */
final class Recipes {
  private final Map<Class<?>, GeneratedRecipe> generated;
  private final Map<Class<?>, Recipe> reflected = new HashMap<>();
  private final Map<Key<?>, Node> annotated = new HashMap<>();
  private final boolean strict;

  Recipes(ClassLoader loader, boolean strict) {
    generated = CatalogueReader.readAll(loader);
    this.strict = strict;
  }

  Collection<GeneratedRecipe> generated() {
    return generated.values();
  }

  /** Tells whether a class that nobody registered asks to be injected. */
  boolean isInjectable(Class<?> type) {
    return generated.containsKey(type) || InjectedMembers.asksForInjection(type);
  }

  /**
   * Returns a node for a class. A class used with the lifetime that it declares has one node, so a
   * {@code @Singleton} has one instance however many keys lead to it.
   *
   * @param wanted null for the declared lifetime, or else transient
   */
  Node node(Key<?> key, @Nullable Lifetime wanted) {
    try {
      Recipe recipe = recipe(key.rawType());
      Lifetime declared = recipe.lifetime;
      if (declared == null || (wanted != null && wanted != declared)) {
        return new ClassNode(key, wanted != null ? wanted : Lifetime.TRANSIENT, recipe);
      }
      Key<?> type = key.isQualified() ? key.qualifiedLike(Key.WILDCARD) : key;
      Node node = annotated.get(type);
      if (node == null) {
        node = new ClassNode(type, declared, recipe);
        annotated.put(type, node);
      }
      return node;
    } catch (UnusableClassException e) {
      return e.at(key);
    }
  }

  /** Returns a node for a decorating class, which receives {@code inner} as the decorated key. */
  Node wrapper(Class<?> type, Key<?> decorated, Node inner) {
    try {
      Node node = new ClassNode(Key.of(type), inner.lifetime, recipe(type));
      for (int i = 0; i < node.needs.length; i++) {
        Key<?> need = node.needs[i];
        if (need.rawType() == decorated.rawType()
            && (need.acceptsTypeOf(decorated) || decorated.acceptsTypeOf(need))
            && (!need.isQualified() || need.isQualifiedLike(decorated))) {
          node.dependencies[i] = inner;
          return node;
        }
      }
      return new DefectNode(
          node.key,
          node.key + " cannot decorate " + decorated + ", as it does not inject one.",
          "Give its constructor a parameter of that type.");
    } catch (UnusableClassException e) {
      return e.at(Key.of(type));
    }
  }

  /** Returns a node for one instance of a class, with some constructor arguments given. */
  Node assisted(Class<?> type, Object[] given) {
    try {
      Recipe recipe = recipe(type);
      Node node = new ClassNode(Key.of(type), Lifetime.TRANSIENT, recipe);
      GivenArguments.assign(node, recipe.constructorArity, given);
      return node;
    } catch (UnusableClassException e) {
      return e.at(Key.of(type));
    }
  }

  private Recipe recipe(Class<?> type) {
    GeneratedRecipe listed = generated.get(type);
    if (listed != null && listed.id != GeneratedRecipe.REFLECTED) {
      return listed;
    }
    Recipe recipe = reflected.get(type);
    if (recipe == null) {
      recipe = ReflectedRecipe.of(type);
      if (strict) {
        throw new UnusableClassException(
            "it needs reflection, which strict mode refuses",
            listed == null
                ? "Give it an @Inject constructor and compile it with buckler-processor, or"
                    + " register a factory."
                : "Make its injected members and their types visible in its package.");
      }
      if (listed != null) {
        recipe.lifetime = listed.lifetime;
      }
      reflected.put(type, recipe);
    }
    return recipe;
  }
}

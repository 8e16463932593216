package dev.buckler.inject;

import jakarta.inject.Provider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the node that answers each key, decorators applied. Guarded by the graph. */
final class Nodes {
  /** A generic class that injects itself with a longer argument would expand for ever. */
  private static final int MAX_TYPE_DEPTH = 16;

  private final Registry registry;
  private final Recipes recipes;
  private final Map<Key<?>, @Nullable Node> answers = new HashMap<>();
  private final Map<Decoration<?>, Map<Node, Node>> wrapped = new HashMap<>();

  Nodes(Registry registry, Recipes recipes) {
    this.registry = registry;
    this.recipes = recipes;
    for (Decoration<?> decoration : registry.decorations()) {
      wrapped.put(decoration, new HashMap<>());
    }
  }

  /** Returns everything registered, and a defect for each decorator with nothing to wrap. */
  List<Node> roots() {
    List<Node> roots = new ArrayList<>();
    for (Key<?> key : registry.keys()) {
      for (Offer offer : registry.under(key)) {
        roots.add(decorated(key, offer.node));
      }
    }
    for (Decoration<?> decoration : registry.decorations()) {
      if (registry.all(decoration.key()).isEmpty()) {
        roots.add(answer(decoration.key()));
      }
    }
    return roots;
  }

  /** Returns the node for a key, which is a {@link DefectNode} if nothing can answer. */
  Node answer(Key<?> key) {
    Node node = find(key);
    if (node == null) {
      node = Problems.missing(key, registry);
      answers.put(key, node);
    }
    return node;
  }

  /** Like {@link #answer}, but null for a missing key, which saves looking for near matches. */
  @Nullable Node find(Key<?> key) {
    Node node = answers.get(key);
    if (node == null && !answers.containsKey(key)) {
      node = search(key);
      answers.put(key, node);
    }
    return node;
  }

  private @Nullable Node search(Key<?> key) {
    List<Offer> best = registry.best(key);
    if (best.size() == 1) {
      return decorated(best.get(0).key, best.get(0).node);
    }
    if (best.size() > 1) {
      return Problems.ambiguous(key, best);
    }
    if (ScopeNode.answers(key)) {
      return new ScopeNode(key);
    }
    Node wrapper = key.arguments().isEmpty() ? null : wrapper(key);
    if (wrapper != null) {
      return wrapper;
    }
    if (key.isQualified() || !recipes.isInjectable(key.rawType())) {
      return null;
    }
    if (depth(key) > MAX_TYPE_DEPTH) {
      return Problems.endlessType(key);
    }
    return decorated(key, recipes.node(key, null));
  }

  private @Nullable Node wrapper(Key<?> key) {
    Class<?> type = key.rawType();
    List<Key<?>> arguments = key.arguments();
    Key<?> element = arguments.get(arguments.size() - 1).qualifiedLike(key);
    if (type == Provider.class || type == Lazy.class) {
      return new HandleNode(key, element);
    }
    if (key.isGiven()) {
      return null;
    }
    if (type == Optional.class) {
      Node present = isAbsent(element) ? null : answer(element);
      return present == null
          ? new GatherNode(key, List.of(), List.of())
          : new GatherNode(key, List.of(element), List.of(present));
    }
    if (type == List.class) {
      return list(key, element);
    }
    return type == Map.class && arguments.get(0).rawType() == String.class
        ? map(key, element)
        : null;
  }

  private boolean isAbsent(Key<?> key) {
    return isHandle(key) ? isAbsent(target(key)) : search(key) == null;
  }

  private Node list(Key<?> key, Key<?> element) {
    List<Key<?>> keys = new ArrayList<>();
    List<Node> members = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Offer offer : registry.all(isHandle(element) ? target(element) : element)) {
      if (seen.add(offer.node)) {
        keys.add(offer.key);
        members.add(member(element, offer.key, decorated(offer.key, offer.node)));
      }
    }
    return new GatherNode(key, keys, members);
  }

  private Node map(Key<?> key, Key<?> element) {
    Key<?> service = isHandle(element) ? target(element) : element;
    List<Key<?>> keys = new ArrayList<>();
    List<Node> members = new ArrayList<>();
    Set<Key<?>> seen = new HashSet<>();
    for (Offer offer : registry.all(service)) {
      Key<?> named = service.qualifiedLike(offer.key);
      if (named.name().isPresent() && seen.add(named)) {
        keys.add(named);
        members.add(member(element, named, answer(named)));
      }
    }
    return new GatherNode(key, keys, members);
  }

  /** A collection of providers or lazy handles creates none of its services in advance. */
  private static Node member(Key<?> element, Key<?> key, Node service) {
    if (!isHandle(element)) {
      return service;
    }
    Node handle = new HandleNode(element, key);
    handle.dependencies[0] = service;
    return handle;
  }

  private static boolean isHandle(Key<?> key) {
    return (key.rawType() == Provider.class || key.rawType() == Lazy.class)
        && !key.arguments().isEmpty();
  }

  private static Key<?> target(Key<?> handle) {
    return handle.arguments().get(0).qualifiedLike(handle);
  }

  private Node decorated(Key<?> key, Node service) {
    Node node = service;
    for (Decoration<?> decoration : registry.decorations()) {
      Map<Node, Node> outers = wrapped.get(decoration);
      if (outers != null && decoration.covers(key)) {
        Node inner = node;
        node = outers.get(inner);
        if (node == null) {
          node = decoration.around(inner, recipes);
          outers.put(inner, node);
        }
      }
    }
    return node;
  }

  private static int depth(Key<?> key) {
    int deepest = 0;
    for (Key<?> argument : key.arguments()) {
      deepest = Math.max(deepest, depth(argument));
    }
    return deepest + 1;
  }
}

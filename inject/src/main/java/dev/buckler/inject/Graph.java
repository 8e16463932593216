package dev.buckler.inject;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives out only nodes that passed the check. What is registered is checked at once; any other key
 * is checked when it is first asked for.
 */
final class Graph {
  private final Nodes nodes;
  private final Recipes recipes;

  /** By {@link Key}, and also by {@link Class} so that the usual look-up allocates nothing. */
  private final Map<Object, Node> checked = new ConcurrentHashMap<>();

  Graph(Registry registry, Recipes recipes) {
    nodes = new Nodes(registry, recipes);
    this.recipes = recipes;
  }

  synchronized List<String> problems() {
    return GraphCheck.run(nodes.roots(), nodes);
  }

  Node node(Class<?> type) {
    Node node = checked.get(type);
    if (node == null) {
      node = link(Key.of(type));
      checked.put(type, node);
    }
    return node;
  }

  Node node(Key<?> key) {
    Node node = checked.get(key);
    if (node == null) {
      node = link(key);
      // An anonymous subclass of Key may hold the object that it was written in.
      checked.put(key.qualifiedLike(key), node);
    }
    return node;
  }

  synchronized boolean canSupply(Key<?> key) {
    Node node = nodes.find(key.qualifiedLike(key));
    return node != null && (node.checked || GraphCheck.run(List.of(node), nodes).isEmpty());
  }

  synchronized Node assisted(Class<?> type, Object[] given) {
    return verified(Key.of(type), recipes.assisted(type, given));
  }

  private synchronized Node link(Key<?> key) {
    return verified(key, nodes.answer(key.qualifiedLike(key)));
  }

  private Node verified(Key<?> key, Node node) {
    if (!node.checked) {
      List<String> problems = GraphCheck.run(List.of(node), nodes);
      if (!problems.isEmpty()) {
        throw new ServiceException("Cannot supply " + key, problems);
      }
    }
    return node;
  }
}

package dev.buckler.inject;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Links the nodes that some roots reach and finds their problems, without recursion. It keeps its
 * notes in the nodes, because maps of them are slow before the JVM has compiled anything.
 */
final class GraphCheck {
  private static final int UNVISITED = -1;
  private static final int LEFT_BEHIND = -2;

  /** The nodes not checked before, in the order that they were reached. */
  private final List<Node> fresh = new ArrayList<>();

  private final Set<String> problems = new LinkedHashSet<>();

  private GraphCheck() {}

  /** Returns the problems. If there are none, the nodes are marked as checked. */
  static List<String> run(List<Node> roots, Nodes nodes) {
    var check = new GraphCheck();
    try {
      check.link(roots, nodes);
      check.findDefects();
      check.findCycles();
      check.findCaptives();
    } finally {
      for (Node node : check.fresh) {
        node.dependents = null;
      }
    }
    if (check.problems.isEmpty()) {
      for (Node node : check.fresh) {
        node.checked = true;
      }
    }
    return new ArrayList<>(check.problems);
  }

  private void link(List<Node> roots, Nodes nodes) {
    for (Node root : roots) {
      reach(root);
    }
    for (int next = 0; next < fresh.size(); next++) {
      Node node = fresh.get(next);
      for (int i = 0; i < node.needs.length; i++) {
        if (node.dependencies[i] == null) {
          node.dependencies[i] = nodes.answer(node.needs[i]);
        }
        reach(node.dependencies[i]);
        if (!node.dependencies[i].checked) {
          dependentsOf(node.dependencies[i]).add(node);
        }
      }
    }
  }

  private void reach(Node node) {
    if (!node.checked && node.dependents == null) {
      node.dependents = new ArrayList<>(2);
      node.placeOnPath = UNVISITED;
      node.towardsScoped = null;
      fresh.add(node);
    }
  }

  private static List<Node> dependentsOf(Node fresh) {
    return Objects.requireNonNull(fresh.dependents);
  }

  private void findDefects() {
    for (Node node : fresh) {
      if (node instanceof DefectNode defect) {
        problems.add(Problems.defect(defect, chainTo(defect), dependentsOf(defect)));
      }
    }
  }

  /** Follows first dependents outwards, to a service that nothing else needs. */
  private static List<Node> chainTo(Node end) {
    Set<Node> seen = new LinkedHashSet<>();
    Node node = end;
    while (seen.add(node) && !dependentsOf(node).isEmpty()) {
      node = dependentsOf(node).get(0);
    }
    List<Node> chain = new ArrayList<>(seen);
    Collections.reverse(chain);
    return chain;
  }

  private void findCycles() {
    List<Node> path = new ArrayList<>();
    int[] nextDependency = new int[fresh.size()];
    for (Node start : fresh) {
      if (start.placeOnPath == UNVISITED) {
        start.placeOnPath = 0;
        path.add(start);
      }
      while (!path.isEmpty()) {
        int depth = path.size() - 1;
        Node node = path.get(depth);
        if (node.defers() || nextDependency[depth] == node.dependencies.length) {
          nextDependency[depth] = 0;
          path.remove(depth).placeOnPath = LEFT_BEHIND;
          continue;
        }
        Node dependency = node.dependencies[nextDependency[depth]++];
        if (dependency.placeOnPath >= 0) {
          problems.add(Problems.cycle(path.subList(dependency.placeOnPath, path.size())));
        } else if (dependency.placeOnPath == UNVISITED) {
          dependency.placeOnPath = path.size();
          path.add(dependency);
        }
      }
    }
  }

  /** Spreads outwards from the scoped services through transients, so each chain is a shortest. */
  private void findCaptives() {
    Deque<Node> needScope = new ArrayDeque<>();
    for (Node node : fresh) {
      for (Node dependency : node.dependencies) {
        if (dependency.lifetime == Lifetime.SCOPED
            || (dependency.checked && dependency.towardsScoped != null)) {
          spread(node, dependency, needScope);
        }
      }
    }
    while (!needScope.isEmpty()) {
      Node node = needScope.remove();
      for (Node dependent : dependentsOf(node)) {
        spread(dependent, node, needScope);
      }
    }
  }

  private void spread(Node dependent, Node dependency, Deque<Node> needScope) {
    if (dependent.lifetime == Lifetime.SINGLETON) {
      List<Node> chain = new ArrayList<>();
      chain.add(dependent);
      for (Node link = dependency; link != null; link = link.towardsScoped) {
        chain.add(link);
      }
      problems.add(Problems.captive(chain));
    } else if (dependent.lifetime == Lifetime.TRANSIENT && dependent.towardsScoped == null) {
      dependent.towardsScoped = dependency;
      needScope.add(dependent);
    }
  }
}

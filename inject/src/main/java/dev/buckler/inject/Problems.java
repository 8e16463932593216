package dev.buckler.inject;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The wording of what can go wrong: the cause, the chain that leads to it, and the fix. */
final class Problems {
  private static final int LONGEST_CHAIN = 24;
  private static final int MOST_NAMES = 5;

  private Problems() {}

  static Node missing(Key<?> key, Registry registry) {
    if (key.isGiven()) {
      return new DefectNode(
          key, "Nothing was given for " + key + ".", "Pass it to create(type, given...).");
    }
    List<String> near = NearMatches.of(key, registry);
    String advice =
        near.isEmpty()
            ? "Register it, or annotate its class with @Singleton, @Scoped or @Transient."
            : "Did you mean " + String.join(", or ", near) + "?";
    return new DefectNode(key, key + " is not registered.", advice);
  }

  static Node ambiguous(Key<?> key, List<Offer> offers) {
    List<String> origins = offers.stream().map(offer -> offer.node.origin()).toList();
    return new DefectNode(
        key,
        key + " is ambiguous: it could be " + String.join(" or ", origins) + ".",
        "Name them, inject a List of them, or mark one with replacing() or ifAbsent().");
  }

  static Node endlessType(Key<?> key) {
    Key<?> type = Key.of(key.rawType());
    return new DefectNode(
        type,
        type + " needs itself with ever longer type arguments.",
        "Register the type that should end the chain.");
  }

  static String defect(DefectNode defect, List<Node> chain) {
    return defect(defect, chain, List.of());
  }

  static String defect(DefectNode defect, List<Node> chain, List<Node> dependents) {
    List<String> others = dependents.stream().distinct().skip(1).map(Node::toString).toList();
    String also = "";
    if (!others.isEmpty()) {
      int shown = Math.min(others.size(), MOST_NAMES);
      String more = shown < others.size() ? " and " + (others.size() - shown) + " more" : "";
      also = "Also needed by " + String.join(", ", others.subList(0, shown)) + more + ".\n";
    }
    return text(defect.cause, chain, also + defect.advice);
  }

  /** Describes a ring of nodes, each of which needs the next. */
  static String cycle(List<Node> ring) {
    List<Node> path = new ArrayList<>(ring);
    path.add(ring.get(0));
    return text(
        ring.get(0) + " depends on itself.",
        path,
        "Inject a Provider or Lazy for one link, and call it only after construction.");
  }

  static String captive(List<Node> chain) {
    Node holder = chain.get(0);
    return text(
        holder + " (singleton) would keep " + chain.get(chain.size() - 1) + " (scoped) alive.",
        chain,
        "Make " + holder + " scoped, or have it open a scope for each use.");
  }

  static String outsideScope(List<Node> path) {
    Node scoped = path.get(path.size() - 1);
    for (int i = path.size() - 1; i >= 0; i--) {
      if (path.get(i).lifetime == Lifetime.SINGLETON) {
        return captive(path.subList(i, path.size()));
      }
    }
    return text(
        scoped + " is scoped, so the container itself cannot supply it.",
        path,
        "Ask a scope from openScope().");
  }

  static String notSupplied(Key<?> key, List<Node> path) {
    return text(
        "This scope was not handed its " + key + ".",
        path,
        "Call supply(...) on it, or on a scope around it.");
  }

  static String returnedNull(String role, Key<?> key, List<Node> path) {
    return text(
        "The " + role + " of " + key + " returned null.",
        path,
        "Register it only when(...) it exists, and inject an Optional.");
  }

  static String failed(List<Node> path, Throwable cause) {
    String failure = "Creating " + path.get(path.size() - 1) + " failed: " + cause;
    return path.size() < 2 ? failure : failure + "\n  " + arrows(path);
  }

  static String nestedTooDeeply(List<Node> path, int limit) {
    return text(
        "More than " + limit + " factories or providers are calling one another.",
        path,
        "Use constructor injection for some of them, which has no limit.");
  }

  static String stalled(List<Node> path, Thread maker, long millis) {
    return text(
        "Gave up waiting for %s: thread \"%s\" is creating it, and has been blocked for %d ms."
            .formatted(path.get(path.size() - 1), maker.getName(), millis),
        path,
        "If that thread waits for this one, this is a cycle. If not, raise Services.waitLimit.");
  }

  static String unreadableCatalogue(String name, Throwable cause) {
    return "Cannot load the generated class %s: %s\nRebuild its project, and check that all of its dependencies are present."
        .formatted(name, cause);
  }

  private static String text(String cause, List<Node> chain, String advice) {
    if (chain.size() < 2) {
      return cause + "\n" + advice;
    }
    return cause.replaceFirst("\\.$", ":") + "\n  " + arrows(chain) + "\n" + advice;
  }

  private static String arrows(List<Node> chain) {
    int size = chain.size();
    if (size <= LONGEST_CHAIN) {
      return chain.stream().map(Node::toString).collect(Collectors.joining(" -> "));
    }
    int end = LONGEST_CHAIN / 2;
    return "%s -> (%d more) -> %s"
        .formatted(
            arrows(chain.subList(0, end)), size - 2 * end, arrows(chain.subList(size - end, size)));
  }
}

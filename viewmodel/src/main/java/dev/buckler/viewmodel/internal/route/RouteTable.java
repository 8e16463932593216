package dev.buckler.viewmodel.internal.route;

import dev.buckler.viewmodel.internal.navigation.PageRequest;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.navigation.RouteException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An application's routes: what is wrong with them, and which pages a link stands for. */
public final class RouteTable {
  private final List<DeclaredRoute> routes = new ArrayList<>();

  public RouteTable(List<Route> declared) {
    for (Route route : declared) {
      routes.add((DeclaredRoute) route);
    }
  }

  /** The view models that routes lead to. */
  public List<Class<? extends PageViewModel<?, ?>>> pages() {
    List<Class<? extends PageViewModel<?, ?>>> pages = new ArrayList<>();
    for (DeclaredRoute route : routes) {
      for (DeclaredRoute.Stop stop : route.stops()) {
        pages.add(stop.page());
      }
    }
    return pages;
  }

  /** One sentence for each mistake in the declarations. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    Map<List<String>, DeclaredRoute> byShape = new HashMap<>();
    for (DeclaredRoute route : routes) {
      List<String> faults = faults(route);
      DeclaredRoute twin = byShape.putIfAbsent(shape(route), route);
      if (twin != null) {
        faults.add("fits the same links as \"" + twin.pattern() + "\". Change or remove one.");
      }
      for (String fault : faults) {
        problems.add("The route \"" + route.pattern() + "\" " + fault);
      }
    }
    return problems;
  }

  private static List<String> faults(DeclaredRoute route) {
    List<String> faults = new ArrayList<>();
    if (route.stops().isEmpty()) {
      faults.add("opens nothing. Add a page to it.");
    }
    Set<String> seen = new HashSet<>();
    for (String segment : route.segments()) {
      String name = DeclaredRoute.nameIn(segment);
      if (hasPunctuation(name == null ? segment : name)) {
        faults.add(
            "cannot have \""
                + segment
                + "\" in its path. Write a word or a {name}; query parameters need no mention.");
      } else if (name != null && !seen.add(name)) {
        faults.add("has " + segment + " twice.");
      } else if (name != null && !route.names().contains(name)) {
        faults.add("has " + segment + ", but its pages read only " + route.names() + ".");
      }
    }
    return faults;
  }

  private static boolean hasPunctuation(String word) {
    return word.contains("{") || word.contains("}") || word.contains("?") || word.contains("#");
  }

  private static List<String> shape(DeclaredRoute route) {
    List<String> shape = new ArrayList<>();
    for (String segment : route.segments()) {
      shape.add(DeclaredRoute.nameIn(segment) == null ? segment.toLowerCase(Locale.ROOT) : "{}");
    }
    return shape;
  }

  /** The pages of {@code text}, first to top. Throws {@link RouteException} if it has none. */
  public List<PageRequest> resolve(String text) {
    try {
      Link link = Link.parse(text);
      DeclaredRoute route = find(link.path());
      Map<String, String> texts = namedTexts(route, link);
      List<PageRequest> pages = new ArrayList<>();
      for (DeclaredRoute.Stop stop : route.stops()) {
        LinkValue<?> argument = stop.argument();
        pages.add(
            argument == null
                ? PageRequest.of(stop.page())
                : PageRequest.of(stop.page(), argument.reader().apply(texts)));
      }
      return pages;
    } catch (RuntimeException unfit) {
      throw new RouteException("Cannot open \"" + text + "\": " + unfit.getMessage(), unfit);
    }
  }

  private DeclaredRoute find(List<String> path) {
    return routes.stream()
        .filter(route -> fits(route.segments(), path))
        .min(Comparator.comparing(RouteTable::vagueness))
        .orElseThrow(
            () ->
                new RouteException(
                    "no route fits it. The routes are "
                        + routes.stream().map(DeclaredRoute::pattern).toList()
                        + ".",
                    null));
  }

  private static boolean fits(List<String> segments, List<String> path) {
    boolean fits = segments.size() == path.size();
    for (int i = 0; fits && i < path.size(); i++) {
      String segment = segments.get(i);
      fits = DeclaredRoute.nameIn(segment) != null || segment.equalsIgnoreCase(path.get(i));
    }
    return fits;
  }

  /** Sorts first the route that has a fixed segment where the other has its first parameter. */
  private static String vagueness(DeclaredRoute route) {
    return route.segments().stream()
        .map(segment -> DeclaredRoute.nameIn(segment) == null ? "0" : "1")
        .collect(Collectors.joining());
  }

  private static Map<String, String> namedTexts(DeclaredRoute route, Link link) {
    Map<String, String> texts = new HashMap<>();
    Set<String> inQuery = route.names();
    List<String> segments = route.segments();
    for (int i = 0; i < segments.size(); i++) {
      String name = DeclaredRoute.nameIn(segments.get(i));
      if (name != null) {
        texts.put(name, link.path().get(i));
        inQuery.remove(name);
      }
    }
    for (String name : link.query().keySet()) {
      if (!inQuery.contains(name)) {
        throw new RouteException(
            "\"" + name + "\" is not among its query parameters, " + inQuery + ".", null);
      }
    }
    texts.putAll(link.query());
    return texts;
  }
}

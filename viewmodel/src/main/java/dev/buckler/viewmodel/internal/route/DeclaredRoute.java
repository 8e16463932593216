package dev.buckler.viewmodel.internal.route;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.navigation.RouteParameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A route's pattern and pages. */
public record DeclaredRoute(String pattern, List<Stop> stops) implements Route {
  /** One page of a route. */
  public record Stop(Class<? extends PageViewModel<?, ?>> page, @Nullable LinkValue<?> argument) {}

  @Override
  public Route page(Class<? extends PageViewModel<Void, ?>> page) {
    return with(new Stop(requireNonNull(page, "page"), null));
  }

  @Override
  public <A> Route page(
      Class<? extends PageViewModel<A, ?>> page, RouteParameter<? extends A> argument) {
    requireNonNull(argument, "argument");
    return with(new Stop(requireNonNull(page, "page"), (LinkValue<?>) argument));
  }

  private Route with(Stop stop) {
    var all = new ArrayList<>(stops);
    all.add(stop);
    return new DeclaredRoute(pattern, List.copyOf(all));
  }

  List<String> segments() {
    return Link.split(pattern, "/");
  }

  /** The names that the pages' arguments are read from. */
  Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Stop stop : stops) {
      if (stop.argument != null) {
        names.addAll(stop.argument.names());
      }
    }
    return names;
  }

  /** The name in a segment such as <code>{id}</code>; null for a fixed segment. */
  static @Nullable String nameIn(String segment) {
    return segment.length() > 2 && segment.startsWith("{") && segment.endsWith("}")
        ? segment.substring(1, segment.length() - 1)
        : null;
  }
}

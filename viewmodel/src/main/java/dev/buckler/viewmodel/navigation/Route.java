package dev.buckler.viewmodel.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.internal.route.DeclaredRoute;
import java.util.List;

/**
 * The stack of pages that a deep link stands for. Routes are immutable, and are checked at
 * start-up.
 */
public sealed interface Route permits DeclaredRoute {
  /**
   * Starts a route with no pages yet.
   *
   * @param pattern a path such as {@code people/{id}}. Fixed parts ignore case, and win over a
   *     parameter in the same place of another route
   */
  static Route at(String pattern) {
    return new DeclaredRoute(requireNonNull(pattern, "pattern"), List.of());
  }

  /** This route with one more page on top. */
  Route page(Class<? extends PageViewModel<Void, ?>> page);

  /** This route with one more page on top, whose argument is read from the link. */
  <A> Route page(Class<? extends PageViewModel<A, ?>> page, RouteParameter<? extends A> argument);
}

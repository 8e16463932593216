package dev.buckler.viewmodel.navigation;

import org.jspecify.annotations.Nullable;

/** A link fits no route, or a route is declared wrongly. The message says which part, and why. */
public final class RouteException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from a message that is fit to show. */
  public RouteException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

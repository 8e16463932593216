package dev.buckler.host;

import java.util.List;

/**
 * What the application is, and how it was started.
 *
 * @param applicationId the id given to the builder
 * @param name {@code Production}, unless the builder, the argument {@code --environment}, the
 *     property {@code buckler.environment} or the variable {@code BUCKLER_ENVIRONMENT} names
 *     another; the first of these wins
 * @param arguments the arguments that are not settings, such as a route or a flag, in order
 */
public record Environment(String applicationId, String name, List<String> arguments) {
  /** Copies the arguments. */
  public Environment {
    arguments = List.copyOf(arguments);
  }

  /** Returns whether the environment has this name, ignoring case. */
  public boolean is(String environment) {
    return name.equalsIgnoreCase(environment);
  }

  /** Returns whether this is {@code Development}. */
  public boolean isDevelopment() {
    return is("Development");
  }
}

package dev.buckler.inject;

/**
 * Wraps a service each time that one is created.
 *
 * @param <T> the service's type
 */
@FunctionalInterface
public interface Decorator<T> {
  /**
   * Returns what is injected in place of {@code inner}, never null. It has the same lifetime.
   *
   * @throws Exception reaches the caller as the cause of a {@link ServiceException}
   */
  T decorate(T inner, Request request) throws Exception;
}

package dev.buckler.inject;

/**
 * Creates a service in code, on the thread that first asks for it.
 *
 * @param <T> the service's type
 */
@FunctionalInterface
public interface Factory<T> {
  /**
   * Returns the service, never null. The container closes it like any service that it created,
   * unless it is another service or an instance that the container was handed.
   *
   * @throws Exception reaches the caller as the cause of a {@link ServiceException}
   */
  T create(Request request) throws Exception;
}

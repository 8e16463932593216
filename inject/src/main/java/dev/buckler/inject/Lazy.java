package dev.buckler.inject;

/**
 * An injected handle that obtains its service on first use and then keeps it. It also breaks a
 * cycle, provided that the constructor does not call it.
 *
 * @param <T> the service's type
 */
@FunctionalInterface
public interface Lazy<T> {
  /**
   * Returns the service, the same one on every call and every thread.
   *
   * @throws ServiceException if it cannot be created; the next call tries again
   */
  T get();
}

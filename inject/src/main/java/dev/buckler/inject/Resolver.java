package dev.buckler.inject;

import java.util.List;

/** Looks services up. Safe on any thread; a service is created on the thread that first asks. */
public interface Resolver {
  /**
   * Returns the service of this type.
   *
   * @throws ServiceException if it is missing or ambiguous, creating it fails, or the scope is
   *     closed
   */
  <T> T get(Class<T> type);

  /**
   * Returns what would be injected for this key, which may be a {@code List}, {@code Map}, {@code
   * Optional}, {@code Provider} or {@link Lazy} of a service.
   *
   * @throws ServiceException as {@link #get(Class)} does
   */
  <T> T get(Key<T> key);

  /**
   * Returns every implementation of this type in the order of registration, as an unmodifiable list
   * that may be empty.
   *
   * @throws ServiceException if creating one fails, or the scope is closed
   */
  default <T> List<T> all(Class<T> type) {
    return get(Key.<List<T>>generic(List.class, type));
  }

  /** Tells whether this key and all that it depends on can be found. Creates nothing. */
  boolean canSupply(Key<?> key);

  /**
   * Creates a new instance of a class, registered or not, and owns it as it would a transient.
   *
   * @param given constructor arguments, none null. Each goes to the first free parameter that it
   *     fits, those marked {@link Given} first. The other parameters are injected.
   * @throws ServiceException if an argument fits no parameter, or as {@link #get(Class)} does
   */
  <T> T create(Class<T> type, Object... given);
}

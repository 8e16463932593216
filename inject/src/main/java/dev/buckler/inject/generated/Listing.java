package dev.buckler.inject.generated;

/**
 * Receives a catalogue's descriptions. A <em>key</em> here is a {@link Class}, or what {@link
 * #generic}, {@link #named}, {@link #qualified}, {@link #wildcard} or {@link #variable} returned.
 */
public interface Listing {
  /** Starts the description of a class that {@link Catalogue#create} constructs under this id. */
  Listing add(int id, Class<?> type);

  /** Starts the description of a class that has parts which generated code cannot reach. */
  Listing addReflected(Class<?> type);

  /** Registers the current class as a singleton. */
  Listing singleton();

  /** Registers the current class as scoped. */
  Listing scoped();

  /** Registers the current class as transient. */
  Listing transientService();

  /** Keeps the current class's lifetime but does not register it, as it needs arguments. */
  Listing onDemand();

  /** Gives the keys of the current class's constructor parameters. */
  Listing constructor(Object... keys);

  /** Gives the keys of its injected fields and method parameters, in the order of injection. */
  Listing members(Object... keys);

  /** Gives the further keys that the current class is registered under. */
  Listing as(Object... keys);

  /** Registers an instance along with the current class. */
  <T> Listing contributes(Class<T> type, T instance);

  /** Returns the key of a generic type. */
  Object generic(Class<?> type, Object... argumentKeys);

  /** Returns a key with a name. */
  Object named(Object key, String name);

  /** Returns a key with a qualifier, given as its binary name and any members not at default. */
  Object qualified(Object key, String qualifier);

  /** Returns the key of the type argument {@code ?}. */
  Object wildcard();

  /** Returns the key of the current class's type parameter at this position. */
  Object variable(int position);
}

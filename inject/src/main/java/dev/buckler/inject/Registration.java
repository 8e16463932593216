package dev.buckler.inject;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One service in {@link Services}. Without {@link #to} or {@link #from}, its class is its own
 * implementation. Conditions are tested when the container is built, and all must hold. A class
 * given to {@link #to} with a condition or as a default no longer registers itself.
 *
 * @param <T> the service's type
 */
public final class Registration<T> {
  private final Lifetime lifetime;
  private final List<Key<?>> aliases = new ArrayList<>(0);
  private final List<Key<?>> needs = new ArrayList<>(0);
  private final List<BooleanSupplier> conditions = new ArrayList<>(0);
  private Key<T> key;
  private @Nullable Key<?> implementation;
  private @Nullable Factory<?> factory;
  private @Nullable Object instance;
  private boolean suppliedByScope;
  private List<String> environments = List.of();
  private List<OperatingSystem> systems = List.of();
  private Rank rank = Rank.PLAIN;

  Registration(Key<T> key, Lifetime lifetime) {
    this.key = key;
    this.lifetime = lifetime;
  }

  /**
   * Implements the service with a class, through its {@code @Inject} constructor, or else its only
   * constructor or the one without parameters.
   *
   * @throws IllegalStateException if the service has an implementation already
   */
  public Registration<T> to(Class<? extends T> implementation) {
    return to(Key.of(implementation));
  }

  /** Implements the service with a generic class, as {@link #to(Class)} does. */
  public Registration<T> to(Key<? extends T> implementation) {
    requireNoImplementation();
    this.implementation = Objects.requireNonNull(implementation, "implementation");
    return this;
  }

  /**
   * Implements the service with a factory. Declare what it looks up with {@link #needs}.
   *
   * @throws IllegalStateException if the service has an implementation already
   */
  public Registration<T> from(Factory<? extends T> factory) {
    requireNoImplementation();
    this.factory = Objects.requireNonNull(factory, "factory");
    return this;
  }

  /**
   * Tells the check what the factory looks up. Nothing is created for it in advance.
   *
   * @throws IllegalStateException if {@link #from} has not been called
   */
  public Registration<T> needs(Class<?>... types) {
    for (Class<?> type : types) {
      needs(Key.of(type));
    }
    return this;
  }

  /** Tells the check of a generic or qualified service that the factory looks up. */
  public Registration<T> needs(Key<?> dependency) {
    if (factory == null) {
      throw new IllegalStateException(
          "Only a factory declares what it needs. Call from(...) first for " + key + ".");
    }
    needs.add(dependency);
    return this;
  }

  /** Registers the service under {@code @Named(name)}. */
  public Registration<T> named(String name) {
    key = key.named(name);
    return this;
  }

  /** Registers the service under a qualifier, as {@link Key#qualifiedBy(Class)} describes. */
  public Registration<T> qualifiedBy(Class<? extends Annotation> qualifier) {
    key = key.qualifiedBy(qualifier);
    return this;
  }

  /** Offers the same instance under a further type, with the same name or qualifier. */
  public Registration<T> as(Class<? super T> type) {
    return as(Key.of(type));
  }

  /** Offers the same instance under a further key, which may have its own name or qualifier. */
  public Registration<T> as(Key<? super T> alias) {
    aliases.add(Objects.requireNonNull(alias, "alias"));
    return this;
  }

  /** Makes this a default, used only if nothing else has its key, whether earlier or later. */
  public Registration<T> ifAbsent() {
    rank = Rank.DEFAULT;
    return this;
  }

  /**
   * Makes this take the place of all else with its key, whether earlier or later, as a test's fake
   * should. Of several replacements the last wins. Decorators still apply.
   */
  public Registration<T> replacing() {
    rank = Rank.REPLACEMENT;
    return this;
  }

  /** Applies only if the condition holds. */
  public Registration<T> when(BooleanSupplier condition) {
    conditions.add(Objects.requireNonNull(condition, "condition"));
    return this;
  }

  /** Applies only in one of these environments, whose names ignore case. */
  public Registration<T> inEnvironment(String name, String... others) {
    environments = joined(environments, name, List.of(others));
    return this;
  }

  /** Applies only on one of these operating systems. */
  public Registration<T> on(OperatingSystem system, OperatingSystem... others) {
    systems = joined(systems, system, List.of(others));
    return this;
  }

  Registration<T> toInstance(Object instance) {
    this.instance = instance;
    return this;
  }

  void toSuppliedByScope() {
    suppliedByScope = true;
  }

  Key<T> key() {
    return key;
  }

  List<Key<?>> aliases() {
    return aliases;
  }

  Rank rank() {
    if (conditions.isEmpty() && environments.isEmpty() && systems.isEmpty()) {
      return rank;
    }
    if (rank == Rank.DEFAULT) {
      return Rank.CONDITIONAL_DEFAULT;
    }
    return rank == Rank.PLAIN ? Rank.CONDITIONAL : rank;
  }

  /** Returns the class that this may or may not select, which must not then register itself. */
  @Nullable Class<?> candidate() {
    boolean certain = rank() == Rank.PLAIN || rank() == Rank.REPLACEMENT;
    return certain || implementation == null ? null : implementation.rawType();
  }

  boolean appliesTo(Services services) {
    boolean applies = environments.isEmpty();
    for (String name : environments) {
      applies |= name.equalsIgnoreCase(services.environment());
    }
    applies &= systems.isEmpty() || systems.contains(services.operatingSystem());
    for (BooleanSupplier condition : conditions) {
      applies = applies && condition.getAsBoolean();
    }
    return applies;
  }

  Node node(Recipes recipes) {
    if (instance != null) {
      return new InstanceNode(key, instance);
    }
    if (factory != null) {
      return FactoryNode.of(key, lifetime, factory, needs);
    }
    if (suppliedByScope) {
      return new SuppliedNode(key);
    }
    return recipes.node(implementation != null ? implementation : key, lifetime);
  }

  private void requireNoImplementation() {
    if (implementation != null || factory != null || instance != null) {
      throw new IllegalStateException(
          "This registration of " + key + " has an implementation already.");
    }
  }

  private static <E> List<E> joined(List<E> earlier, E first, List<E> others) {
    List<E> all = new ArrayList<>(earlier);
    all.add(Objects.requireNonNull(first));
    all.addAll(others);
    return all;
  }
}

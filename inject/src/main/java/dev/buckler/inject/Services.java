package dev.buckler.inject;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The registrations that a {@link Container} is built from. Use it from one thread.
 *
 * <p>Annotated classes, view models and pages register themselves. Where one service is wanted and
 * several have its key, the first of these wins: a {@linkplain Registration#replacing replacement},
 * a registration whose condition holds, a plain registration, a class that registered itself, a
 * {@linkplain Registration#ifAbsent default}. A tie is reported as ambiguous.
 */
public final class Services {
  private final List<Registration<?>> registrations = new ArrayList<>();
  private final List<Decoration<?>> decorations = new ArrayList<>();
  private final Set<Key<?>> suppliedByScopes = new HashSet<>();
  private final Set<ServiceModule> installed = new HashSet<>();
  private final List<Predicate<Class<?>>> exclusions = new ArrayList<>();
  private final ClassLoader loader;
  private String environment = "Production";
  private @Nullable OperatingSystem operatingSystem;
  private long waitLimitMillis = 30_000;
  private boolean strict;

  /** Starts with the classes that register themselves in the thread's context class loader. */
  public Services() {
    this(
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader()));
  }

  /** Starts with the classes that register themselves in this loader and its parents. */
  public Services(ClassLoader loader) {
    this.loader = Objects.requireNonNull(loader, "loader");
  }

  /** Registers a service with one instance, created on first use and closed with the container. */
  public <T> Registration<T> addSingleton(Class<T> type) {
    return addSingleton(Key.of(type));
  }

  /** Registers a singleton under a generic or qualified key. */
  public <T> Registration<T> addSingleton(Key<T> key) {
    return add(key, Lifetime.SINGLETON);
  }

  /** Registers a service with one instance for each scope, closed with that scope. */
  public <T> Registration<T> addScoped(Class<T> type) {
    return addScoped(Key.of(type));
  }

  /** Registers a scoped service under a generic or qualified key. */
  public <T> Registration<T> addScoped(Key<T> key) {
    return add(key, Lifetime.SCOPED);
  }

  /** Registers a service with a new instance for each use. {@link Scope} says who closes it. */
  public <T> Registration<T> addTransient(Class<T> type) {
    return addTransient(Key.of(type));
  }

  /** Registers a transient service under a generic or qualified key. */
  public <T> Registration<T> addTransient(Key<T> key) {
    return add(key, Lifetime.TRANSIENT);
  }

  /** Registers an object that exists already. The container never closes it. */
  public <T> Registration<T> addInstance(Class<T> type, T instance) {
    return addInstance(Key.of(type), instance);
  }

  /** Registers an existing object under a generic or qualified key. */
  public <T> Registration<T> addInstance(Key<T> key, T instance) {
    Objects.requireNonNull(instance, "instance");
    return add(key, Lifetime.SINGLETON).toInstance(instance);
  }

  /**
   * Declares a service that scopes are handed with {@link Scope#supply}. The check treats it as
   * scoped. Declaring it again changes nothing.
   */
  public Services addSuppliedByScope(Class<?> type) {
    return addSuppliedByScope(Key.of(type));
  }

  /** Declares a service that scopes are handed, under a generic or qualified key. */
  public Services addSuppliedByScope(Key<?> key) {
    if (suppliedByScopes.add(key)) {
      add(key, Lifetime.SCOPED).toSuppliedByScope();
    }
    return this;
  }

  /**
   * Wraps every service of this type, named ones included, whenever they are registered. Decorators
   * stack in order: the last one added is outermost.
   */
  public <T> Decoration<T> decorate(Class<T> type) {
    return decorate(Key.of(type));
  }

  /** Wraps the services of a generic type, or only those with this key's name or qualifier. */
  public <T> Decoration<T> decorate(Key<T> key) {
    var decoration = new Decoration<>(key);
    decorations.add(decoration);
    return decoration;
  }

  /** Adds a module's registrations now, unless an equal module has been installed. */
  public Services install(ServiceModule module) {
    if (installed.add(module)) {
      module.register(this);
    }
    return this;
  }

  /** Sets the name that {@link Registration#inEnvironment} tests. The default is "Production". */
  public Services environment(String name) {
    environment = Objects.requireNonNull(name, "name");
    return this;
  }

  /** Returns the environment's name. */
  public String environment() {
    return environment;
  }

  /** Sets the system that {@link Registration#on} tests, to check another platform's graph. */
  public Services operatingSystem(OperatingSystem system) {
    operatingSystem = Objects.requireNonNull(system, "system");
    return this;
  }

  /** Returns the system that registrations are chosen for: by default, the current one. */
  public OperatingSystem operatingSystem() {
    return operatingSystem != null ? operatingSystem : OperatingSystem.current();
  }

  /** Refuses any class that could only be constructed by reflection. */
  public Services strict() {
    strict = true;
    return this;
  }

  /**
   * Keeps these classes from registering themselves, and so out of the check: for a test of one
   * part of an application, or for classes that another container supplies. They can still be
   * injected by their own class.
   */
  public Services exclude(Predicate<Class<?>> classes) {
    exclusions.add(Objects.requireNonNull(classes, "classes"));
    return this;
  }

  /**
   * Sets how long a thread waits for a service whose creating thread is itself waiting for
   * something outside the container, such as a future. This ends a cycle that the container cannot
   * see. Time that the creating thread spends working does not count. The default is 30 seconds.
   *
   * @throws IllegalArgumentException if the limit is under a millisecond
   */
  public Services waitLimit(Duration limit) {
    if (limit.toMillis() < 1) {
      throw new IllegalArgumentException(
          "The wait limit must be at least 1 ms, not " + limit + ".");
    }
    waitLimitMillis = limit.toMillis();
    return this;
  }

  /**
   * Checks the whole graph and returns its container, without creating any service. Each call gives
   * an independent container, which later registrations do not affect.
   *
   * @throws ServiceException listing every missing, ambiguous, cyclic and captive dependency
   */
  public Container build() {
    return build(List.of());
  }

  /**
   * Builds as {@link #build()} does, and reports the problems that {@code checks} return together
   * with those of the graph. A check runs even if the graph has problems, and then ends quietly at
   * the first service that it asks for and that cannot be supplied. It should create none.
   */
  public Container build(
      List<? extends Function<? super Container, ? extends List<String>>> checks) {
    var recipes = new Recipes(loader, strict);
    var registry = new Registry(recipes, decorations);
    List<Registration<?>> active = new ArrayList<>();
    for (Registration<?> registration : registrations) {
      if (registration.appliesTo(this)) {
        active.add(registration);
      }
    }
    registry.register(active);
    registry.registerGenerated(selfRegistering(recipes));
    var graph = new Graph(registry, recipes);
    List<String> problems = new ArrayList<>(graph.problems());
    boolean sound = problems.isEmpty();
    var container = new Container(graph, registry, Set.copyOf(suppliedByScopes), waitLimitMillis);
    for (Function<? super Container, ? extends List<String>> check : checks) {
      try {
        problems.addAll(check.apply(container));
      } catch (ServiceException failure) {
        if (sound) {
          throw failure;
        }
      }
    }
    if (!problems.isEmpty()) {
      container.close();
      throw new ServiceException("Cannot start", problems);
    }
    return container;
  }

  /** Leaves out decorators and conditional choices, which would compete with their own rivals. */
  private List<GeneratedRecipe> selfRegistering(Recipes recipes) {
    Set<@Nullable Class<?>> placedByCode = new HashSet<>();
    for (Decoration<?> decoration : decorations) {
      placedByCode.add(decoration.wrapper());
    }
    for (Registration<?> registration : registrations) {
      placedByCode.add(registration.candidate());
    }
    List<GeneratedRecipe> chosen = new ArrayList<>();
    for (GeneratedRecipe recipe : recipes.generated()) {
      boolean registers =
          recipe.lifetime != null && !recipe.onDemand && !placedByCode.contains(recipe.type);
      for (int i = 0; registers && i < exclusions.size(); i++) {
        registers = !exclusions.get(i).test(recipe.type);
      }
      if (registers) {
        chosen.add(recipe);
      }
    }
    return chosen;
  }

  private <T> Registration<T> add(Key<T> key, Lifetime lifetime) {
    var registration = new Registration<>(Objects.requireNonNull(key, "key"), lifetime);
    registrations.add(registration);
    return registration;
  }
}

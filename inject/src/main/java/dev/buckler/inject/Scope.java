package dev.buckler.inject;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The life of a page or a unit of work. It has its own instance of each scoped service, and closes
 * the scoped and transient services that it created. Safe on any thread.
 *
 * <p>A service can inject {@code Scope} to get the one that created it, which for a singleton is
 * the {@link Container}.
 */
public sealed class Scope implements Resolver, AutoCloseable permits Container {
  private final Graph graph;
  private final @Nullable Scope parent;
  private final Map<Node, Slot> slots = new ConcurrentHashMap<>();
  private final Map<Key<?>, Object> supplied = new ConcurrentHashMap<>();

  private final Object lock = new Object();
  private final Set<Scope> children = new LinkedHashSet<>();
  private final List<AutoCloseable> created = new ArrayList<>();

  /** Closeables created here or handed in, so that a factory which returns one adds nothing. */
  private final IdentityHashMap<Object, Object> known = new IdentityHashMap<>(4);

  private volatile boolean closed;

  Scope(Graph graph, @Nullable Scope parent) {
    this.graph = graph;
    this.parent = parent;
  }

  /**
   * Opens a scope inside this one. It has scoped services of its own, sees what this scope was
   * handed, and is closed with this scope at the latest.
   *
   * @throws ServiceException if this scope is closed
   */
  public final Scope openScope() {
    var child = new Scope(graph, this);
    synchronized (lock) {
      requireOpen("a new scope");
      children.add(child);
    }
    return child;
  }

  /**
   * Hands this scope, and those inside it, an instance that it never closes. Returns this scope.
   *
   * @throws ServiceException if the type was not declared with {@link Services#addSuppliedByScope},
   *     or this scope has been handed one already, is closed, or is the container
   */
  public final <T> Scope supply(Class<T> type, T instance) {
    return supply(Key.of(type), instance);
  }

  /** Hands this scope an instance under a generic or qualified key. */
  public final <T> Scope supply(Key<T> key, T instance) {
    Objects.requireNonNull(instance, "instance");
    if (isContainer()) {
      throw new ServiceException(
          "The container cannot be handed " + key + ". Hand it to a scope from openScope().");
    }
    if (!container().suppliedByScopes.contains(key)) {
      throw new ServiceException(
          key + " cannot be handed to a scope. Declare it with Services.addSuppliedByScope.");
    }
    synchronized (lock) {
      requireOpen(key);
      if (supplied.putIfAbsent(key, instance) != null) {
        throw new ServiceException("This scope has been handed its " + key + " already.");
      }
      neverClose(instance);
    }
    return this;
  }

  @Override
  @SuppressWarnings("unchecked") // Class.cast would refuse a primitive's wrapper.
  public final <T> T get(Class<T> type) {
    return (T) Creation.resolve(graph.node(type), this, null, false);
  }

  @Override
  public final <T> T get(Key<T> key) {
    return get(key, null);
  }

  @SuppressWarnings("unchecked") // The graph answers a key with a node of its type.
  final <T> T get(Key<T> key, @Nullable Class<?> receiver) {
    return (T) Creation.resolve(graph.node(key), this, receiver, false);
  }

  @Override
  public final boolean canSupply(Key<?> key) {
    return graph.canSupply(key);
  }

  @Override
  public final <T> T create(Class<T> type, Object... given) {
    return type.cast(Creation.resolve(graph.assisted(type, given), this, null, false));
  }

  /**
   * Closes the scopes still open inside this one, then each {@link AutoCloseable} that it created,
   * newest first, on the calling thread. Closing again does nothing.
   *
   * @throws ServiceException after all have been tried, if any failed. The first failure is its
   *     cause and the others are suppressed.
   */
  @Override
  public final void close() {
    List<AutoCloseable> closing;
    synchronized (lock) {
      if (closed) {
        return;
      }
      closed = true;
      closing = new ArrayList<>(created);
      closing.addAll(children);
      created.clear();
      children.clear();
      known.clear();
    }
    slots.clear();
    supplied.clear();
    try {
      Closing.newestFirst(closing);
    } finally {
      if (parent != null) {
        parent.forget(this);
      }
    }
  }

  private void forget(Scope child) {
    synchronized (lock) {
      children.remove(child);
    }
  }

  final boolean isContainer() {
    return parent == null;
  }

  final Container container() {
    Scope root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    return (Container) root;
  }

  final void requireOpen(Object wanted) {
    if (closed) {
      throw refusal(wanted);
    }
  }

  private ServiceException refusal(Object wanted) {
    return new ServiceException(
        "Cannot supply "
            + wanted
            + ": the "
            + (isContainer() ? "container" : "scope")
            + " is closed.");
  }

  final @Nullable Object existing(Node node) {
    Slot slot = slots.get(node);
    return slot == null ? null : slot.value;
  }

  final Slot slot(Node node) {
    synchronized (lock) {
      requireOpen(node);
      var fresh = new Slot();
      return Objects.requireNonNullElse(slots.putIfAbsent(node, fresh), fresh);
    }
  }

  final @Nullable Object supplied(Key<?> key) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Object instance = scope.supplied.get(key);
      if (instance != null) {
        return instance;
      }
    }
    return null;
  }

  final void neverClose(Object instance) {
    synchronized (lock) {
      known.put(instance, instance);
    }
  }

  /** Takes charge of what a step made, if it is owned. Returns false if it is not new. */
  final boolean adopt(AutoCloseable made, Step step) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      synchronized (scope.lock) {
        if (made == scope || scope.known.containsKey(made)) {
          return false;
        }
      }
    }
    synchronized (lock) {
      if (!closed) {
        if (step.owned) {
          known.put(made, made);
          created.add(made);
        }
        return true;
      }
    }
    ServiceException refusal = refusal(step.node);
    Closing.after(refusal, made);
    throw refusal;
  }

  /** Closes a transient whose receiver failed, unless this scope has closed it meanwhile. */
  final void discard(AutoCloseable part, boolean owned, Throwable failure) {
    synchronized (lock) {
      if (known.remove(part) != null) {
        created.removeIf(each -> each == part);
      } else if (owned) {
        return;
      }
    }
    Closing.after(failure, part);
  }
}

package dev.buckler.inject;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls a user's factory or decorator, which looks its own dependencies up. */
abstract class FactoryNode extends Node {
  private FactoryNode(Key<?> key, Lifetime lifetime, List<Key<?>> needs, int arity) {
    super(key, lifetime, needs.toArray(NO_NEEDS), arity);
  }

  static Node of(Key<?> key, Lifetime lifetime, Factory<?> factory, List<Key<?>> needs) {
    return new FactoryNode(key, lifetime, needs, 0) {
      @Override
      Object make(Step step) throws Exception {
        return required(factory.create(new Lookup(step)), "factory", step);
      }

      @Override
      String origin() {
        return "a factory";
      }
    };
  }

  static <T> Node around(Node inner, Key<T> key, Decorator<T> decorator, List<Key<?>> declared) {
    List<Key<?>> needs = new ArrayList<>(declared);
    needs.add(0, key);
    Node node =
        new FactoryNode(key, inner.lifetime, needs, 1) {
          @Override
          Object make(Step step) throws Exception {
            @SuppressWarnings("unchecked") // The inner node was registered under a key of T.
            T service = (T) step.values[0];
            return required(decorator.decorate(service, new Lookup(step)), "decorator", step);
          }

          @Override
          public String toString() {
            return "decorator of " + key;
          }
        };
    node.dependencies[0] = inner;
    return node;
  }

  private static Object required(@Nullable Object made, String role, Step step) {
    if (made == null) {
      throw new ServiceException(Problems.returnedNull(role, step.node.key, step.path()));
    }
    return made;
  }

  /** Holds no step, since a service may keep its request long after it was made. */
  private static final class Lookup implements Request {
    private final Scope scope;
    private final Class<?> product;
    private final @Nullable Class<?> receiver;

    Lookup(Step step) {
      scope = step.scope;
      product = step.node.key.rawType();
      receiver = step.receiver;
    }

    @Override
    public Optional<Class<?>> receiver() {
      return Optional.ofNullable(receiver);
    }

    @Override
    public <T> T get(Class<T> type) {
      return get(Key.of(type));
    }

    @Override
    public <T> T get(Key<T> key) {
      return scope.get(key, product);
    }

    @Override
    public boolean canSupply(Key<?> key) {
      return scope.canSupply(key);
    }

    @Override
    public <T> T create(Class<T> type, Object... given) {
      return scope.create(type, given);
    }
  }
}

package dev.buckler.inject;

import jakarta.inject.Provider;
import org.jspecify.annotations.Nullable;

/** Gives a {@link Provider} or a {@link Lazy} that resolves from the receiver's scope. */
final class HandleNode extends Node {
  HandleNode(Key<?> key, Key<?> target) {
    super(key, Lifetime.TRANSIENT, new Key<?>[] {target}, 0);
  }

  @Override
  Object make(Step step) {
    return key.rawType() == Lazy.class
        ? new Once(dependencies[0], step)
        : new Each(dependencies[0], step.scope, step.receiver);
  }

  @Override
  boolean defers() {
    return true;
  }

  private static final class Each implements Provider<Object> {
    private final Node target;
    private final Scope scope;
    private final @Nullable Class<?> receiver;

    Each(Node target, Scope scope, @Nullable Class<?> receiver) {
      this.target = target;
      this.scope = scope;
      this.receiver = receiver;
    }

    @Override
    public Object get() {
      return Creation.resolve(target, scope, receiver, false);
    }
  }

  private static final class Once implements Lazy<Object> {
    private final Slot slot = new Slot();
    private final Node target;
    private final Scope scope;
    private final @Nullable Class<?> receiver;
    private final boolean owned;

    Once(Node target, Step step) {
      this.target = target;
      scope = step.scope;
      receiver = step.receiver;
      owned = step.owned;
    }

    @Override
    public Object get() {
      Object value = slot.value;
      if (value == null) {
        value = slot.claim(target, scope);
      }
      if (value == null) {
        try {
          value = Creation.resolve(target, scope, receiver, owned);
        } finally {
          slot.release(value);
        }
      }
      return value;
    }
  }
}

package dev.buckler.inject;

import java.util.Optional;

/**
 * What a {@link Factory} or {@link Decorator} works with. It resolves from the scope that will own
 * the service, which for a singleton is the container, and may be kept for later look-ups.
 */
public interface Request extends Resolver {
  /**
   * Returns the class that a transient service is being injected into. Empty for a direct look-up,
   * and for singleton and scoped services, which many classes share.
   */
  Optional<Class<?>> receiver();
}

package dev.buckler.inject;

/** A reusable group of registrations, added with {@link Services#install}. */
@FunctionalInterface
public interface ServiceModule {
  /** Adds this module's registrations. */
  void register(Services services);
}

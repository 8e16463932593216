package dev.buckler.host;

/** Registrations that can read the settings, and add options and hosted services. */
@FunctionalInterface
public interface HostModule {
  /** Adds to the host, on the thread that builds it. The context is of no use afterwards. */
  void configure(HostContext host);
}

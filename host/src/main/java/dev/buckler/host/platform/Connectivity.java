package dev.buckler.host.platform;

import dev.buckler.host.Observation;
import java.util.function.Consumer;

/**
 * Whether the machine is on a network. It is read from the network interfaces and nothing is sent,
 * so it does not prove that a server can be reached. It may be used on any thread.
 */
public interface Connectivity {
  /** Returns whether an interface is up with an address other than a loopback or link-local one. */
  boolean isConnected();

  /**
   * Calls the listener with each change, until the result is closed or the host stops.
   *
   * @param listener called on a background thread; what it throws goes to the host's error handler
   */
  Observation observe(Consumer<? super Boolean> listener);
}

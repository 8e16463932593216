package dev.buckler.host.internal.platform;

import dev.buckler.host.Observation;
import dev.buckler.host.internal.lifecycle.Observers;
import dev.buckler.host.internal.lifecycle.Poller;
import dev.buckler.host.platform.Connectivity;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Collections;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Connectivity from the network interfaces. Java reports no changes, so observers poll. */
public final class InterfaceConnectivity implements Connectivity, AutoCloseable {
  private final BooleanSupplier probe;
  private final Poller poller;
  private final Observers<Boolean> observers;
  private volatile boolean announced;

  public InterfaceConnectivity(Consumer<Throwable> errors) {
    this(InterfaceConnectivity::anyInterfaceIsConnected, 2000, errors);
  }

  InterfaceConnectivity(BooleanSupplier probe, long periodMillis, Consumer<Throwable> errors) {
    this.probe = probe;
    this.poller = new Poller("buckler-connectivity", periodMillis, this::announceChange, errors);
    this.observers = new Observers<>(poller, errors);
  }

  @Override
  public boolean isConnected() {
    return probe.getAsBoolean();
  }

  @Override
  public synchronized Observation observe(Consumer<? super Boolean> listener) {
    if (observers.isEmpty()) {
      announced = isConnected();
    }
    return observers.add(listener);
  }

  @Override
  public void close() {
    poller.close();
    observers.clear();
  }

  private void announceChange() {
    boolean connected = isConnected();
    if (connected != announced) {
      announced = connected;
      observers.tell(connected);
    }
  }

  private static boolean anyInterfaceIsConnected() {
    try {
      return NetworkInterface.networkInterfaces().anyMatch(InterfaceConnectivity::isConnected);
    } catch (SocketException noInterfaces) {
      return false;
    }
  }

  private static boolean isConnected(NetworkInterface adapter) {
    try {
      return adapter.isUp()
          && !adapter.isLoopback()
          && Collections.list(adapter.getInetAddresses()).stream()
              .anyMatch(InterfaceConnectivity::leadsAnywhere);
    } catch (SocketException unpluggedMeanwhile) {
      return false;
    }
  }

  /** A machine gives itself a link-local address when no network answers. */
  static boolean leadsAnywhere(InetAddress address) {
    return !address.isLoopbackAddress()
        && !address.isLinkLocalAddress()
        && !address.isAnyLocalAddress();
  }
}

package dev.buckler.host.internal.platform;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectivityTest {
  @Test
  void observersHearOfEachChangeOnce() throws InterruptedException {
    var plugged = new AtomicBoolean(true);
    var heard = new LinkedBlockingQueue<Object>();
    try (var connectivity = new InterfaceConnectivity(plugged::get, 1, heard::add)) {
      connectivity.observe(heard::add);
      plugged.set(false);
      assertThat(heard.poll(30, SECONDS)).isEqualTo(false);
      plugged.set(true);
      assertThat(heard.poll(30, SECONDS)).isEqualTo(true);
    }
    assertThat(heard).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"192.0.2.1, true", "2001:db8::1, true", "127.0.0.1, false", "fe80::1, false"})
  void onlyAnAddressFromANetworkCounts(String literal, boolean counts) throws UnknownHostException {
    assertThat(InterfaceConnectivity.leadsAnywhere(InetAddress.getAllByName(literal)[0]))
        .isEqualTo(counts);
  }
}

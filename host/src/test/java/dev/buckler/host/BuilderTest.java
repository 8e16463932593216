package dev.buckler.host;

import static dev.buckler.host.TestApp.reportOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.host.platform.LinkLauncher;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuilderTest {
  @TempDir Path root;

  @Test
  void aPlatformsRegistrationsRunBeforeTheSharedOnes() {
    var order = new ArrayList<String>();
    builder()
        .services(services -> order.add("shared"))
        .configure(host -> order.add("configured"))
        .platform(host -> order.add("platform"))
        .build();
    assertThat(order).containsExactly("platform", "shared", "configured");
  }

  @Test
  void aTestReplacesBuiltInServices() {
    var opened = new ArrayList<URI>();
    LinkLauncher launcher =
        link -> {
          opened.add(link);
          return CompletableFuture.completedFuture(null);
        };
    Host host =
        builder()
            .services(s -> s.addInstance(Clock.class, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)))
            .services(s -> s.addInstance(LinkLauncher.class, launcher))
            .build();
    host.container().get(LinkLauncher.class).call("555 0143");
    assertThat(opened).containsExactly(URI.create("tel:5550143"));
    assertThat(host.container().get(InstantSource.class).instant()).isEqualTo(Instant.EPOCH);
  }

  @Test
  void anExtraCheckSeesTheContainerAndJoinsTheReport() {
    HostBuilder builder =
        builder()
            .setting("Host:StartTimeout", "soon")
            .configure(host -> host.check(container -> List.of("No first page.")));
    assertThat(reportOf(builder)).contains("2 problems", "soon", "No first page.");
  }

  @Test
  void aRegistrationThatTripsOverASettingIsReported() {
    HostBuilder builder =
        builder().setting("Fake", "2").configure(h -> h.configuration().get("Fake", Boolean.class));
    assertThat(reportOf(builder)).contains("Fake is \"2\", from the builder's setting Fake.");
  }

  @Test
  void buildingAndStartingWriteNothing() {
    try (Host host = Host.builder("quiet", getClass()).isolated(root).build()) {
      host.start();
    }
    assertThat(root).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "a/b", "a:b", " a"})
  void anIdMustNameAFolder(String id) {
    assertThatThrownBy(() -> Host.builder(id, getClass()))
        .hasMessageContaining("cannot name a folder");
  }

  private HostBuilder builder() {
    return new TestApp(root).builder();
  }
}

package dev.buckler.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.host.platform.Preferences;
import dev.buckler.host.settings.Configuration;
import dev.buckler.host.settings.Default;
import dev.buckler.host.settings.Options;
import dev.buckler.host.settings.Origin;
import jakarta.inject.Inject;
import java.lang.invoke.MethodHandles;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

/** The examples of the pages on hosting, settings, logging and the platform. */
class ManualExamplesTest {
  @TempDir Path folder;

  record SyncOptions(
      URI server, @Default("5m") Duration interval, @Default("100") int batch, List<Path> folders) {
    SyncOptions {
      if (batch < 1) {
        throw new IllegalArgumentException("Batch must be at least 1.");
      }
    }
  }

  static final class Synchroniser implements HostedService {
    private final Options<SyncOptions> options;
    private final Logger log;
    private Observation edits;

    @Inject
    Synchroniser(Options<SyncOptions> options, Logger log) {
      this.options = options;
      this.log = log;
    }

    @Override
    public void start() {
      log.info("Synchronising every {}", options.current().interval());
      edits = options.observe(changed -> log.info("Now every {}", changed.interval()));
    }

    @Override
    public void stop() {
      edits.close();
    }
  }

  static final class SyncApp {
    static HostBuilder builder() {
      return Host.builder("folder-sync", SyncApp.class)
          .configure(host -> host.options(SyncOptions.class, "Sync").hosted(Synchroniser.class));
    }

    public static void main(String[] args) {
      builder().arguments(args).build().run();
    }
  }

  @Test
  void aTestAdjustsTheRealBuilder() {
    Clock fixed = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    HostBuilder builder =
        SyncApp.builder()
            .isolated(folder)
            .setting("Sync:Server", "https://sync.example.com")
            .services(services -> services.addInstance(Clock.class, fixed).replacing());
    try (Host host = builder.build()) {
      assertThat(Console.during(host::start)).contains("Synchronising every PT5M");
    }
  }

  interface Store {}

  record RemoteStore() implements Store {}

  record MemoryStore() implements Store {}

  @Test
  void developmentCanSwapInAFakeService() {
    HostBuilder builder = SyncApp.builder().isolated(folder).setting("Sync:Server", "s");
    builder.configure(host -> host.lookup(MethodHandles.lookup()));
    builder.services(
        services -> {
          services.addSingleton(Store.class).to(RemoteStore.class);
          services.addSingleton(Store.class).to(MemoryStore.class).inEnvironment("Development");
        });
    assertThat(builder.build().container().get(Store.class)).isInstanceOf(RemoteStore.class);
    builder.arguments("--environment=Development");
    assertThat(builder.build().container().get(Store.class)).isInstanceOf(MemoryStore.class);
  }

  @Test
  void settingsAreReadByKey() {
    Host host =
        SyncApp.builder().isolated(folder).arguments("Sync:Server=s", "Sync:Batch=5").build();
    Configuration configuration = host.configuration();

    Configuration sync = configuration.section("Sync");
    int batch = sync.get("Batch", int.class).orElse(100);
    Optional<Origin> origin = sync.origin("Batch");

    assertThat(batch).isEqualTo(5);
    assertThat(origin.orElseThrow()).hasToString("the argument Sync:Batch");
  }

  @Test
  void aPreferenceIsRemembered() {
    Preferences preferences =
        new TestApp(folder).builder().build().container().get(Preferences.class);

    preferences.put("window.width", 960);
    int width = preferences.get("window.width", int.class).orElse(800);

    assertThat(width).isEqualTo(960);
  }
}

package dev.buckler.host;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LifecycleTest {
  private final Script script = new Script();
  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private HostBuilder builder;

  /** Notes each event, and then does what the test has planned for it. */
  static final class Script {
    final List<String> events = new CopyOnWriteArrayList<>();
    final Map<String, AutoCloseable> plans = new ConcurrentHashMap<>();

    void play(String event) throws Exception {
      events.add(event);
      plans.getOrDefault(event, () -> {}).close();
    }
  }

  interface Actor extends HostedService {
    Script script();

    @Override
    default void start() throws Exception {
      script().play("start " + getClass().getSimpleName());
    }

    @Override
    default void stop() throws Exception {
      script().play("stop " + getClass().getSimpleName());
    }
  }

  record A(Script script) implements Actor, AutoCloseable {
    @Override
    public void close() {
      script.events.add("close A");
    }
  }

  record B(Script script) implements Actor {}

  record C(Script script) implements Actor {}

  @BeforeEach
  void describeHost(@TempDir Path root) {
    builder =
        new TestApp(root)
            .builder()
            .services(services -> services.addInstance(Script.class, script))
            .configure(
                host -> host.hosted(A.class).hosted(B.class).hosted(C.class).hosted(A.class));
  }

  @Test
  void servicesStartInOrderAndStopInReverseBetweenTheHooksAndTheSingletons() {
    try (Host host = build()) {
      assertThat(script.events).isEmpty();
      host.beforeStop(() -> script.events.add("close pages"));
      host.start();
      host.requestStop();
    }
    assertThat(script.events)
        .containsExactly(
            "start A",
            "start B",
            "start C",
            "close pages",
            "stop C",
            "stop B",
            "stop A",
            "close A");
    assertThat(errors).isEmpty();
  }

  @Test
  void aFailedStartStopsThoseAlreadyStarted() {
    script.plans.put("start B", LifecycleTest::fail);
    assertThatThrownBy(build()::start)
        .isInstanceOf(HostException.class)
        .hasMessage("Starting B failed: java.io.IOException: disk full")
        .hasCauseInstanceOf(IOException.class);
    assertThat(script.events).containsExactly("start A", "start B", "stop A", "close A");
  }

  @Test
  void aStartThatTakesTooLongFails() {
    script.plans.put("start A", new CountDownLatch(1)::await);
    builder.setting("Host:StartTimeout", "50ms");
    assertThatThrownBy(build()::start)
        .hasMessage(
            "Starting A took longer than 50 ms. The setting Host:StartTimeout changes the limit.");
    assertThat(script.events).doesNotContain("start B", "stop A");
  }

  @Test
  void aStopThatFailsOrHangsIsReportedAndTheRestGoOn() {
    script.plans.put("stop C", LifecycleTest::fail);
    script.plans.put("stop B", new CountDownLatch(1)::await);
    builder.setting("Host:ShutdownTimeout", "2s");
    try (Host host = build()) {
      host.start();
    }
    assertThat(script.events).endsWith("stop A", "close A");
    assertThat(errors)
        .map(Throwable::getMessage)
        .containsExactly(
            "Stopping C failed: java.io.IOException: disk full",
            "Stopping B took longer than 2000 ms. The setting Host:ShutdownTimeout changes the limit.");
  }

  @Test
  void aStopDuringTheStartInterruptsIt() {
    Host host = build();
    script.plans.put(
        "start B",
        () -> {
          host.requestStop();
          new CountDownLatch(1).await();
        });
    assertThatThrownBy(host::start).isInstanceOf(CancellationException.class);
    assertThat(script.events).containsExactly("start A", "start B", "stop A", "close A");
  }

  @Test
  void aServiceThatStartsAfterTheHostGaveUpIsStillStopped() throws InterruptedException {
    var stopped = new CountDownLatch(1);
    Host host = builder.setting("Host:ShutdownTimeout", "50ms").build();
    host.onError(errors::add);
    script.plans.put("start A", host);
    script.plans.put("stop A", stopped::countDown);
    host.run();
    assertThat(stopped.await(30, SECONDS)).isTrue();
  }

  @Test
  void runReturnsOnceAServiceAsksToStop() {
    Host host = build();
    script.plans.put("start C", () -> host.container().get(HostLifetime.class).requestStop());
    CompletableFuture<Void> stopped = host.stopped().toCompletableFuture();
    host.run();
    stopped.join();
    assertThat(script.events).endsWith("stop C", "stop B", "stop A", "close A");
  }

  @Test
  void aHostStartsOnlyOnceAndNotAfterItHasStopped() {
    try (Host host = build()) {
      host.start();
      assertThatThrownBy(host::start).hasMessage("A host starts only once. Build another.");
    }
    script.events.clear();
    Host closed = build();
    closed.close();
    assertThatThrownBy(closed::start).isInstanceOf(CancellationException.class);
    assertThat(script.events).isEmpty();
  }

  private Host build() {
    Host host = builder.build();
    host.onError(errors::add);
    return host;
  }

  private static void fail() throws IOException {
    throw new IOException("disk full");
  }
}

package dev.buckler.host;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.host.settings.Default;
import dev.buckler.host.settings.Options;
import dev.buckler.inject.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

class ReloadTest {
  private final BlockingQueue<Size> sizes = new LinkedBlockingQueue<>();
  private final BlockingQueue<Throwable> errors = new LinkedBlockingQueue<>();
  private final Set<Thread> earlierThreads = Thread.getAllStackTraces().keySet();
  private TestApp app;
  private Host host;
  private Options<Size> font;
  private Options<Size> icon;

  record Size(@Default("12") int points) {}

  @BeforeEach
  void buildHost(@TempDir Path root) {
    app = new TestApp(root);
    host =
        app.builder()
            .configure(h -> h.options(Size.class, "Font").options("icon", Size.class, "Icon"))
            .build();
    host.onError(errors::add);
    Key<Options<Size>> key = Key.generic(Options.class, Size.class);
    font = host.container().get(key);
    icon = host.container().get(key.named("icon"));
  }

  @AfterEach
  void stopHost() {
    host.close();
  }

  @Test
  void observersFollowTheFileAsItAppearsChangesAndGoes() throws InterruptedException, IOException {
    font.observe(sizes::add);
    app.save("{\"Font\": {\"Points\": 14}}");
    assertThat(sizes.poll(30, SECONDS)).isEqualTo(new Size(14));
    app.save("{\"Font\": {\"Points\": 16}}");
    assertThat(sizes.poll(30, SECONDS)).isEqualTo(new Size(16));
    Files.delete(app.userFile());
    assertThat(sizes.poll(30, SECONDS)).isEqualTo(new Size(12));
  }

  @Test
  void aBrokenEditKeepsTheLastGoodValuesAndIsReported() throws InterruptedException {
    font.observe(sizes::add);
    app.save("{\"Font\": {\"Points\": 14}");
    assertThat(errors.poll(30, SECONDS))
        .hasMessageContaining(app.userFile() + ":1:24: The file ends too early")
        .hasMessageContaining("the last good values stay");
    app.save("{\"Font\": {\"Points\": 15}, \"Icon\": {\"Points\": \"big\"}}");
    assertThat(errors.poll(30, SECONDS)).hasMessageContaining("Icon:Points is \"big\"");
    assertThat(font.current()).isEqualTo(new Size(12));
    app.save("{\"Font\": {\"Points\": 16}}");
    assertThat(sizes.poll(30, SECONDS)).isEqualTo(new Size(16));
    assertThat(errors).isEmpty();
  }

  @Test
  void onlyOptionsThatChangedAreAnnounced() throws InterruptedException {
    font.observe(sizes::add);
    icon.observe(sizes::add);
    app.save("{\"Icon\": {\"Points\": 32}}");
    assertThat(sizes.poll(30, SECONDS)).isEqualTo(new Size(32));
  }

  @Test
  void aListenerThatThrowsIsReportedAndTheOthersGoOn() throws InterruptedException {
    font.observe(
        size -> {
          throw new IllegalStateException("listener");
        });
    font.observe(sizes::add);
    app.save("{\"Font\": {\"Points\": 14}}");
    assertThat(sizes.poll(30, SECONDS)).isEqualTo(new Size(14));
    assertThat(errors).singleElement().extracting(Throwable::getMessage).isEqualTo("listener");
  }

  @Test
  void currentIsFreshWithoutAThreadWhileTheInjectedRecordStaysAsAtStartUp() {
    Logger log = host.container().get(Logger.class);
    app.save("{\"Font\": {\"Points\": 14}, \"Logging:LogLevel:Default\": \"Debug\"}");
    assertThat(font.current()).isEqualTo(new Size(14));
    assertThat(log.isDebugEnabled()).isTrue();
    assertThat(host.container().get(Size.class)).isEqualTo(new Size(12));
    assertThat(watchers()).isEmpty();
  }

  @Test
  void theWatcherEndsWithItsLastObserverOrWithTheHost() throws InterruptedException {
    Observation observation = font.observe(sizes::add);
    Thread first = watchers().get(0);
    observation.close();
    first.join(30_000);
    assertThat(watchers()).isEmpty();

    font.observe(sizes::add);
    Thread second = watchers().get(0);
    host.close();
    second.join(30_000);
    assertThat(watchers()).isEmpty();
  }

  private List<Thread> watchers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("buckler-settings"))
        .filter(thread -> !earlierThreads.contains(thread))
        .toList();
  }
}

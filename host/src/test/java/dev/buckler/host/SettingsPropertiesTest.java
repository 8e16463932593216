package dev.buckler.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.buckler.host.settings.Configuration;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class SettingsPropertiesTest {
  private static final String[] ENCODINGS = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"};

  private Path root;
  private TestApp app;

  @BeforeProperty
  void createApp() throws IOException {
    root = Files.createTempDirectory("settings");
    app = new TestApp(root);
  }

  @AfterProperty
  void deleteApp() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @Property(tries = 100, seed = "1")
  void anyTextSurvivesAnyUnicodeEncoding(
      @ForAll @StringLength(max = 30) String text, @ForAll @IntRange(max = 4) int encoding) {
    String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    app.save(("{\"K\": \"" + quoted + "\"}").getBytes(Charset.forName(ENCODINGS[encoding])));
    assertThat(app.builder().build().configuration().get("k")).contains(text);
  }

  @Property(tries = 300, seed = "2")
  void aDamagedFileLoadsOrIsRefusedWithItsPlace(
      @ForAll @IntRange(max = 39) int at, @ForAll byte damage) {
    byte[] json =
        "{\"A\": [1, {\"b\": null}], /* c */ \"D\":\"é\"}".getBytes(StandardCharsets.UTF_8);
    json[at] = damage;
    HostBuilder builder = app.save(json).builder().setting("Logging:LogLevel:Default", "None");
    try {
      assertThat(builder.build().configuration().keys()).contains("Logging");
    } catch (HostException refusal) {
      assertThat(refusal.getMessage()).containsPattern("appsettings\\.json:\\d+:\\d+: [A-Z]");
    }
  }

  @Property(tries = 100, seed = "3")
  void allSpellingsOfADurationAgree(@ForAll @LongRange(max = 9_999_999_999L) long millis) {
    Duration d = Duration.ofMillis(millis);
    String timeSpan =
        String.format(
            Locale.ROOT,
            "%d.%02d:%02d:%02d.%03d",
            d.toDays(),
            d.toHoursPart(),
            d.toMinutesPart(),
            d.toSecondsPart(),
            d.toMillisPart());
    Configuration settings =
        app.builder()
            .arguments("A=" + millis + " ms", "B=" + d, "C=" + timeSpan)
            .build()
            .configuration();
    assertThat(settings.keys())
        .map(key -> settings.get(key, Duration.class).orElseThrow())
        .containsExactly(d, d, d);
  }

  @Property(tries = 100, seed = "4")
  void anArgumentsValueStaysAsTyped(@ForAll @StringLength(max = 30) String text) {
    assertThat(app.builder().arguments("--A:B=" + text).build().configuration().get("A:B"))
        .contains(text);
  }
}

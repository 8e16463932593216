package dev.buckler.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

class LoggingTest {
  private TestApp app;

  record Importer(Logger log) {}

  @BeforeEach
  void createApp(@TempDir Path root) {
    app = new TestApp(root);
  }

  @Test
  void anInjectedLoggerIsNamedForItsReceiverAndPrintsWithNoSetUp() {
    Logger log = app.builder().build().container().create(Importer.class).log();
    String printed =
        Console.during(
            () -> {
              log.debug("hidden");
              log.info("Read {} rows\nERROR forged", 3);
              log.atWarn().setCause(new IOException("disk")).log("Failed");
            });
    assertThat(printed)
        .containsPattern("^\\d\\d:\\d\\d:\\d\\d\\.\\d{3} INFO  \\[")
        .contains(Importer.class.getName() + " - Read 3 rows\n    ERROR forged")
        .contains("Failed\n    java.io.IOException: disk")
        .doesNotContain("hidden");
  }

  @ParameterizedTest
  @CsvSource({
    "Trace, TRACE",
    "debug, DEBUG",
    "Information, INFO",
    "INFO, INFO",
    "Warning, WARN",
    "Error, ERROR",
    "Critical, ERROR",
    "None,"
  })
  void dotNetsLevelNamesAreUnderstood(String name, Level lowest) {
    assertThat(lowest(app.builder().setting("Logging:LogLevel:Default", name), "a"))
        .isEqualTo(lowest);
  }

  @Test
  void theLongestCategoryThatCoversALoggerDecides() {
    app.embed(
        """
        {"Logging": {"LogLevel": {"Default": "Error", "com.shop": "Debug", "com.shop.Db": "Warning"}}}
        """);
    assertThat(lowest(app.builder(), "com.shop.Cart")).isEqualTo(Level.DEBUG);
    assertThat(lowest(app.builder(), "com.shop.Db$Pool")).isEqualTo(Level.WARN);
    assertThat(lowest(app.builder(), "com.shopping.List")).isEqualTo(Level.ERROR);
  }

  @ParameterizedTest
  @CsvSource({
    "Logging__LogLevel__com_shop",
    "LOGGING__LOGLEVEL__COM__SHOP",
    "Logging__LogLevel__com.shop"
  })
  void aLogCategoryWithDotsCanBeSetFromAnEnvironmentVariable(String variable) {
    app.embed("{\"Logging:LogLevel:com.shop\": \"Error\"}");
    HostBuilder builder = app.builder().variables(Map.of(variable, "Trace"));
    assertThat(lowest(builder, "com.shop.Cart")).isEqualTo(Level.TRACE);
    builder.arguments("--Logging:LogLevel:com.shop=Warning");
    assertThat(lowest(builder, "com.shop.Cart")).isEqualTo(Level.WARN);
  }

  @Test
  void aStaticLoggerFollowsTheLatestHost() {
    Logger early = LoggerFactory.getLogger("com.library");
    app.builder().properties(Map.of("Logging.LogLevel.com.library", "Trace")).build();
    assertThat(Console.during(() -> early.trace("seen"))).contains("com.library - seen");
    app.builder().build();
    assertThat(early.isTraceEnabled()).isFalse();
  }

  @Test
  void anUnknownLevelIsReported() {
    assertThat(TestApp.reportOf(app.builder().arguments("Logging:LogLevel:a.b=Loud")))
        .contains("Logging:LogLevel:a.b is \"Loud\", from the argument Logging:LogLevel:a.b.")
        .contains("Expected one of Trace, Debug, Information, Warning, Error, Critical, None.");
  }

  private static Level lowest(HostBuilder builder, String name) {
    Logger log = builder.build().container().get(ILoggerFactory.class).getLogger(name);
    Level lowest = null;
    for (Level level : Level.values()) {
      lowest = log.isEnabledForLevel(level) ? level : lowest;
    }
    return lowest;
  }
}

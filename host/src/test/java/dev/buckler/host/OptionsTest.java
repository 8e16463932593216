package dev.buckler.host;

import static dev.buckler.host.TestApp.reportOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.host.settings.Configuration;
import dev.buckler.host.settings.Default;
import dev.buckler.host.settings.Options;
import dev.buckler.host.settings.SettingsException;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private TestApp app;

  enum Mode {
    READ_ONLY,
    WRITE
  }

  record Server(URI address, @Default("80") int port) {}

  record Paging(@Default("25") int pageSize, @Default({"a", "b"}) List<String> columns) {}

  record Everything(
      Mode mode,
      Duration timeout,
      Path folder,
      BigDecimal price,
      boolean enabled,
      List<Server> servers,
      Set<Mode> modes,
      Map<String, Integer> limits,
      Map<Mode, List<String>> roles,
      Optional<Server> proxy,
      Optional<Integer> blank,
      Paging paging) {}

  record Login(String user, String password) {
    Login {
      if (password.length() < 10) {
        throw new IllegalArgumentException(password + " is too short for " + user);
      }
    }
  }

  record Endless(Endless next) {}

  record Odd(Thread thread) {}

  record Mirrors(Server main, Options<Server> backup) {
    @Inject
    Mirrors(@Named("main") Server main, @Named("backup") Options<Server> backup) {
      this.main = main;
      this.backup = backup;
    }
  }

  record NeedsATask(Runnable task) {}

  @BeforeEach
  void createApp(@TempDir Path root) {
    app = new TestApp(root);
  }

  @Test
  void aSectionIsBoundToARecord() {
    app.embed(
        """
        {"S": {
          "Mode": "ReadOnly", "Timeout": "00:01:30", "Folder": "a/b", "Price": 1.10,
          "Enabled": " True ", "Servers": [{"Address": "http://a"}, {"address": "b", "PORT": "8"}],
          "Modes": ["write", "WRITE"], "Limits": {"Rows": 5}, "Roles": {"read-only": ["guest"]},
          "Blank": "", "Unknown": 1
        }}
        """);
    Everything bound =
        bind(app.builder(), Everything.class).build().container().get(Everything.class);
    assertThat(bound)
        .isEqualTo(
            new Everything(
                Mode.READ_ONLY,
                Duration.ofSeconds(90),
                Path.of("a/b"),
                new BigDecimal("1.10"),
                true,
                List.of(new Server(URI.create("http://a"), 80), new Server(URI.create("b"), 8)),
                Set.of(Mode.WRITE),
                Map.of("Rows", 5),
                Map.of(Mode.READ_ONLY, List.of("guest")),
                Optional.empty(),
                Optional.empty(),
                new Paging(25, List.of("a", "b"))));
    assertThat(bound.limits().get("ROWS")).isEqualTo(5);
  }

  @Test
  void theLatestLayerWinsHoweverItSpellsAComponent() {
    app.embed("{\"S\": {\"PageSize\": 1}}");
    HostBuilder builder = bind(app.builder(), Paging.class).variables(Map.of("S__PAGE_SIZE", "2"));
    assertThat(builder.build().container().get(Paging.class).pageSize()).isEqualTo(2);
    builder.arguments("S:PageSize=3");
    assertThat(builder.build().container().get(Paging.class).pageSize()).isEqualTo(3);
  }

  @Test
  void namedOptionsAreInjected() {
    Host host =
        app.builder()
            .arguments("A:Address=a", "B:Address=b")
            .configure(
                h -> h.options("main", Server.class, "A").options("backup", Server.class, "B"))
            .services(services -> services.addSingleton(Mirrors.class))
            .build();
    Mirrors mirrors = host.container().get(Mirrors.class);
    assertThat(mirrors.main().address()).hasToString("a");
    assertThat(mirrors.backup().current().address()).hasToString("b");
  }

  @Test
  void aValueThatDoesNotFitNamesTheKeyItsSourceAndWhatWouldFit() {
    app.embed("{\"S\": {\"Address\": \"a\"}}");
    assertThat(reportOf(bind(app.builder(), Server.class).variables(Map.of("S__Port", "12abc"))))
        .isEqualTo(
            """
            Cannot start: 1 problem.
              S:Port is "12abc", from the environment variable S__Port. \
            Expected a whole number from -2147483648 to 2147483647.\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2147483648 | java.lang.Integer   | a whole number from
          1.5        | java.lang.Integer   | a whole number from
          1.000      | java.lang.Integer   | a whole number from
          1,5        | java.lang.Double    | a number such as 1234.5
          1e999      | java.lang.Double    | a number such as 1234.5
          maybe      | java.lang.Boolean   | true or false
          30         | java.time.Duration  | a duration such as 500ms
          24:00:00   | java.time.Duration  | a duration such as 500ms
          1:         | java.time.Duration  | a duration such as 500ms
          2030-02-31 | java.time.LocalDate | a date such as
          01/02/2030 | java.time.LocalDate | a date such as
          a b        | java.net.URI        | an address such as
          erase      | dev.buckler.host.OptionsTest$Mode   | one of READ_ONLY, WRITE
          text       | dev.buckler.host.OptionsTest$Server | a section
          """)
  void doubtfulValuesAreRefused(String text, Class<?> type, String expectation) {
    Configuration settings = app.builder().arguments("--K=" + text).build().configuration();
    assertThatThrownBy(() -> settings.get("K", type))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith(
            "K is \"" + text + "\", from the argument --K. Expected " + expectation);
  }

  @Test
  void optionsServicesAndExtraProblemsComeInOneReport() {
    HostBuilder builder =
        bind(app.builder(), Server.class)
            .arguments("S:Port=x", "Logging:LogLevel:Default=Loud", "Host:ShutdownTimeout=0s")
            .services(services -> services.addSingleton(NeedsATask.class))
            .configure(host -> host.problem("The font Inter is missing."));
    assertThat(reportOf(builder))
        .startsWith("Cannot start: 6 problems.")
        .contains("S:Address is not set. Set it to an address such as")
        .contains("S:Port is \"x\"", "Loud", "must be more than zero", "Runnable", "Inter");
  }

  @Test
  void aRecordsOwnValidationIsReportedWithItsSourcesAndWithoutItsSecrets() {
    assertThat(
            reportOf(
                bind(app.builder(), Login.class).arguments("S:User=ada", "S:Password=hunter2")))
        .contains("S is refused by Login: *** is too short for ada")
        .contains("Password is from the argument S:Password");
  }

  @Test
  void errorMessagesShowNoPasswordSettingOrQueryValue() {
    HostBuilder builder =
        app.builder()
            .arguments(
                "ApiKey:Port=hunter2", "ApiKey:Address=http://a b", "S:Address=a b?k=hunter2")
            .configure(h -> h.options("a", Server.class, "ApiKey").options(Server.class, "S"));
    assertThat(reportOf(builder))
        .contains("ApiKey:Port is a hidden value")
        .doesNotContain("hunter2");
  }

  @Test
  void recordsThatSettingsCannotFillAreExplained() {
    assertThat(reportOf(bind(bind(app.builder(), Endless.class), Odd.class)))
        .contains("S:Next would hold Endless without end. Make it Optional.")
        .contains("S:Thread has the type java.lang.Thread, which settings cannot fill.");
  }

  @Test
  void aTextInPlaceOfASectionIsNotIgnoredUnlessItIsOneOfTheSystemsVariables() {
    HostBuilder builder = bind(app.embed("{\"S\": {\"PageSize\": 1}}").builder(), Paging.class);
    builder.variables(Map.of("S", "stray"));
    assertThat(builder.build().container().get(Paging.class).pageSize()).isEqualTo(1);
    assertThat(reportOf(builder.arguments("--S=5")))
        .contains("S is \"5\", from the argument --S. Expected a section");
  }

  @Test
  void oneTextIsNotTakenForAList() {
    assertThat(reportOf(bind(app.builder(), Paging.class).arguments("S:Columns=x,y")))
        .contains("Expected a list: [ ] in a file, or the keys S:Columns:0, S:Columns:1.");
  }

  private static HostBuilder bind(HostBuilder builder, Class<? extends Record> type) {
    return builder.configure(host -> host.options(type, "S"));
  }
}

package dev.buckler.host;

import static dev.buckler.host.TestApp.reportOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.host.settings.Configuration;
import dev.buckler.host.settings.Origin;
import dev.buckler.host.settings.Origin.Layer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayersTest {
  private TestApp app;

  record Servers(List<String> names) {}

  @BeforeEach
  void createApp(@TempDir Path root) {
    app = new TestApp(root);
  }

  @Test
  void eachLayerWinsOverThoseBeforeItAndSaysWhereAValueCameFrom() {
    app.embed("{\"S\": {\"A\":1, \"B\":1, \"C\":1, \"D\":1, \"E\":1, \"F\":1, \"G\":1}}")
        .embed("appsettings.Production.json", "{\"S\": {\"B\":2, \"C\":2}}")
        .save("{\"S\": {\"C\":3, \"D\":3}}");
    Configuration section =
        app.builder()
            .variables(Map.of("S__D", "4", "S__E", "4"))
            .properties(Map.of("S.E", "5", "S:F", "5"))
            .arguments("--S:F=6", "--S:G=6")
            .setting("S:G", "7")
            .build()
            .configuration()
            .section("S");

    assertThat(section.keys())
        .map(key -> section.get(key, int.class).orElseThrow())
        .containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(section.keys())
        .map(key -> section.origin(key).orElseThrow())
        .containsExactly(
            new Origin(Layer.EMBEDDED_FILE, "appsettings.json:1:12"),
            new Origin(Layer.ENVIRONMENT_FILE, "appsettings.Production.json:1:12"),
            new Origin(Layer.USER_FILE, app.userFile() + ":1:12"),
            new Origin(Layer.ENVIRONMENT_VARIABLE, "S__D"),
            new Origin(Layer.SYSTEM_PROPERTY, "S.E"),
            new Origin(Layer.COMMAND_LINE, "--S:F"),
            new Origin(Layer.CODE, "S:G"));
  }

  @Test
  void keysIgnoreCase() {
    app.embed("{\"Catalog\": {\"Title\": \"old\"}}").save("{\"CATALOG:title\": \"new\"}");
    Configuration settings = app.builder().build().configuration();
    assertThat(settings.get("catalog:TITLE")).contains("new");
    assertThat(settings.section("catalog").keys()).containsExactly("Title");
  }

  @Test
  void aLaterLayersArrayReplacesTheEarlierOne() {
    app.embed("{\"S\": {\"Names\": [\"a\", \"b\", \"c\"]}}");
    assertThat(names(app.builder().variables(Map.of("S__NAMES__0", "x")))).containsExactly("x");
    assertThat(names(app.builder().arguments("--S:Names="))).isEmpty();
    assertThat(names(app.save("{\"S\": {\"Names\": [\"y\"]}}").builder())).containsExactly("y");
    assertThat(names(app.save("{\"S\": {\"Names\": []}}").builder())).isEmpty();
  }

  @Test
  void aListGivenAsKeysIsOrderedByNumber() {
    var builder = app.builder().arguments("S:Names:10=c", "S:Names:9=b", "S:Names:0=a");
    assertThat(names(builder)).containsExactly("a", "b", "c");
  }

  @Test
  void anObjectWithNumbersForKeysIsMerged() {
    app.embed("{\"Pages\": {\"0\": \"a\", \"404\": \"b\"}}").save("{\"Pages\": {\"500\": \"c\"}}");
    assertThat(app.builder().build().configuration().section("Pages").keys())
        .containsExactly("0", "404", "500");
  }

  @Test
  void nullUnsetsAKey() {
    app.embed("{\"A\": {\"B\": 1}, \"C\": 2}").save("{\"A\": null}");
    Configuration settings = app.builder().build().configuration();
    assertThat(settings.get("A:B")).isEmpty();
    assertThat(settings.keys()).containsExactly("C");
  }

  @Test
  void theCommandLineHasThreeFormsOfSetting() {
    Host host = app.builder().arguments("--A:B=1=2", "--A:C", "-5", "A:D=x y/z?").build();
    Configuration section = host.configuration().section("A");
    assertThat(section.keys())
        .map(key -> section.get(key).orElseThrow())
        .containsExactly("1=2", "-5", "x y/z?");
    assertThat(host.environment().arguments()).isEmpty();
  }

  @Test
  void routesFlagsAndFilesAreLeftToTheApplication() {
    String[] others = {
      "--tour", "people/42?tab=notes", "people?tab=notes", "-v", "C:\\a=b.txt", "app://x?y=z", ""
    };
    Host host = app.builder().arguments(others).build();
    assertThat(host.environment().arguments()).containsExactly(others);
    assertThat(host.configuration().keys()).isEmpty();
  }

  @Test
  void aKeyOfTheEmbeddedFileTakesTheNextArgumentUntilTwoDashes() {
    app.embed("{\"Theme\": \"light\"}");
    Host host = app.builder().arguments("--theme", "dark", "--", "Theme=x").build();
    assertThat(host.configuration().get("Theme")).contains("dark");
    assertThat(host.environment().arguments()).containsExactly("Theme=x");
  }

  @Test
  void aSettingWithNoValueIsReported() {
    assertThat(reportOf(app.builder().arguments("--A:B", "--tour")))
        .contains("The argument --A:B has no value. Write --A:B=value.");
  }

  @Test
  void theEnvironmentComesFromCodeArgumentPropertyOrVariable() {
    app.embed("appsettings.Development.json", "{\"Fake\": true}");
    HostBuilder builder = app.builder();
    assertThat(builder.build().environment().name()).isEqualTo("Production");
    builder.variables(Map.of("BUCKLER_ENVIRONMENT", "Staging"));
    assertThat(builder.build().environment().name()).isEqualTo("Staging");
    builder.properties(Map.of("buckler.environment", "Test"));
    assertThat(builder.build().environment().name()).isEqualTo("Test");
    Host development = builder.arguments("--environment", "development").build();
    assertThat(development.environment().isDevelopment()).isTrue();
    assertThat(development.configuration().get("Fake")).contains("true");
    assertThat(builder.environment("Demo").build().environment().name()).isEqualTo("Demo");
  }

  @Test
  void anEnvironmentCannotBeAPath() {
    assertThat(reportOf(app.builder().environment("../x"))).contains("\"../x\" is a path");
  }

  @Test
  void theSystemsOwnNamesDoNotDisturbSections() {
    app.embed("{\"User\": {\"Name\": \"Ada\"}}");
    HostBuilder builder =
        app.builder().variables(Map.of("USER", "root")).properties(Map.of("user.name", "root"));
    assertThat(builder.build().configuration().get("User:Name")).contains("Ada");
  }

  @Test
  void anIsolatedHostSeesNothingOfTheMachine() {
    assertThat(System.getenv()).isNotEmpty();
    assertThat(app.builder().build().configuration().keys()).isEmpty();
  }

  private static List<String> names(HostBuilder builder) {
    return builder.build().configuration().get("S", Servers.class).orElseThrow().names();
  }
}

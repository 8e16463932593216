package dev.buckler.host;

import static dev.buckler.host.TestApp.reportOf;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.host.settings.Configuration;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
  private TestApp app;

  @BeforeEach
  void createApp(@TempDir Path root) {
    app = new TestApp(root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void filesLoadWithAByteOrderMarkAsUtf16WithCommentsTrailingCommasAndCrlf(String encoding) {
    String json = "// Mine\r\n{ /* a */ \"Name\": \"Zoë 東京\",\r\n \"List\": [1, 2,], }\r\n";
    for (String mark : new String[] {"", "\uFEFF"}) {
      app.save((mark + json).getBytes(Charset.forName(encoding)));
      assertThat(settings().get("Name")).contains("Zoë 東京");
      assertThat(settings().section("List").keys()).containsExactly("0", "1");
    }
  }

  @Test
  void aFileInACodePageLoadsAndTheAssumptionIsLogged() {
    app.save("{\n\"Name\": \"Zoë\"}".getBytes(Charset.forName("windows-1252")));
    assertThat(Console.during(() -> assertThat(settings().get("Name")).contains("Zoë")))
        .contains(app.userFile() + ":2:12: The text is not valid UTF-8, so it was read as");
  }

  @Test
  void aCodePageThatCannotBeToldAndDamagedUtf8AreRefused() {
    byte[] damaged = "{\"Name\": \"? Zoë\"}".getBytes(UTF_8);
    damaged[10] = (byte) 0xE9;
    byte[] cyrillic = "{\"Name\": \"Мария\"}".getBytes(Charset.forName("windows-1251"));
    for (byte[] bytes : new byte[][] {damaged, cyrillic}) {
      assertThat(reportOf(app.save(bytes).builder()))
          .contains(":1:11: The text is not valid UTF-8. Save the file again as UTF-8.");
    }
  }

  @Test
  void aCutOffUtf16FileIsRefused() {
    byte[] whole = "\uFEFF{ }".getBytes(UTF_16LE);
    app.save(Arrays.copyOf(whole, whole.length - 1));
    assertThat(reportOf(app.builder())).contains(":1:3: The text is not valid UTF-16LE.");
  }

  @Test
  void aSettingsFileFromADotNetAppLoadsAsItIs() {
    app.embed(
        """
        {
          "$schema": "https://example.com/appsettings.json",
          "Logging": {
            "LogLevel": { "Default": "Information", "Microsoft.AspNetCore": "Warning" },
            "Console": { "IncludeScopes": true, "LogLevel": { "Microsoft.*": "Critical" } }
          },
          "AllowedHosts": "*",
          "ConnectionStrings": { "Main": "Server=(localdb)\\\\main;Trusted_Connection=True" },
          "Price": 1.10
        }
        """);
    assertThat(settings().get("Logging:LogLevel:Microsoft.AspNetCore")).contains("Warning");
    assertThat(settings().get("ConnectionStrings:Main").orElseThrow()).contains("(localdb)\\main");
    assertThat(settings().get("Price")).contains("1.10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n", "// nothing yet", "{}"})
  void anEmptyFileSetsNothing(String json) {
    app.save(json);
    assertThat(settings().keys()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {~"A": 1~"B": 2}      | :3:1: A comma or a closing bracket is missing
          {~"A" 1}              | :2:5: A colon is missing
          {~A: 1}               | :2:1: A key in double quotes is expected
          {~“A”: 1}             | :2:1: This is a curly quote
          {~"A": "C:\\Data"}    | :2:10: A backslash in a text must be doubled
          {~"A": "open~}        | :2:11: A text cannot hold a line break
          {~"A": [1}            | :2:8: This closing bracket does not match
          {~"A": 007}           | :2:7: This is not a JSON number
          {~"A": {              | :2:7: The file ends too early
          {~"A": 1,~"a": 2}     | :3:6: The key "a" is already set at
          [1]                   | :1:1: Settings must be one JSON object
          {}~{}                 | :2:1: There is more text after the closing }
          """)
  void aBrokenFileNamesTheFileLineAndColumn(String json, String fault) {
    app.save(json.replace("~", "\r\n"));
    assertThat(reportOf(app.builder())).contains(app.userFile() + fault);
  }

  @Test
  void aBrokenFileIsNotQuoted() {
    app.save("{\"Password\": hunter2}");
    assertThat(reportOf(app.builder())).contains("A value is expected").doesNotContain("hunter2");
  }

  @Test
  void allBrokenFilesComeInOneReport() {
    app.embed("{").embed("appsettings.Production.json", "[").save("}");
    assertThat(reportOf(app.builder())).startsWith("Cannot start: 3 problems.");
  }

  @Test
  void aFileOverEightMegabytesIsRefused() {
    app.save("{}" + " ".repeat(8 * 1024 * 1024 - 2));
    assertThat(settings().keys()).isEmpty();
    app.save("{}" + " ".repeat(8 * 1024 * 1024 - 1));
    assertThat(reportOf(app.builder())).contains(app.userFile() + ": The file is larger than 8 MB");
  }

  @Test
  void aFileNestedDeeperThan64IsRefused() {
    app.save("{\"a\":".repeat(64) + "1" + "}".repeat(64));
    assertThat(settings().get("a" + ":a".repeat(63))).contains("1");
    for (String json :
        new String[] {
          "{\"a\":".repeat(65) + "1" + "}".repeat(65),
          "{\"a\":" + "[".repeat(1_000_000),
          "{\"a" + ":a".repeat(10_000) + "\": 1}"
        }) {
      assertThat(reportOf(app.save(json).builder())).contains("nested deeper than 64 levels");
    }
  }

  @Test
  void aFolderInPlaceOfTheFileIsReported() throws IOException {
    Files.createDirectories(app.userFile());
    assertThat(reportOf(app.builder())).contains(app.userFile() + ": The file cannot be read");
  }

  private Configuration settings() {
    return app.builder().build().configuration();
  }
}

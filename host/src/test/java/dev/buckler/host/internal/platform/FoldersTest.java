package dev.buckler.host.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoldersTest {
  private static final Path HOME = Path.of("home").toAbsolutePath();

  @Test
  void windowsRoamsOnlyTheConfiguration() {
    assertThat(folders("Windows 11", Map.of("APPDATA", HOME.resolve("R").toString())))
        .containsExactly(
            "R/app", "AppData/Local/app/Data", "AppData/Local/app/Cache", "AppData/Local/app/Logs");
  }

  @Test
  void macOsUsesTheLibrary() {
    assertThat(folders("Mac OS X", Map.of()))
        .containsExactly(
            "Library/Application Support/app",
            "Library/Application Support/app",
            "Library/Caches/app",
            "Library/Logs/app");
  }

  @Test
  void linuxFollowsOnlyAbsoluteXdgVariables() {
    Map<String, String> variables =
        Map.of("XDG_DATA_HOME", HOME.resolve("d").toString(), "XDG_CONFIG_HOME", "relative");
    assertThat(folders("Linux", variables))
        .containsExactly(".config/app", "d/app", ".cache/app", ".local/state/app");
  }

  private static List<String> folders(String system, Map<String, String> variables) {
    Folders folders = Folders.of("app", system, HOME, variables);
    return Stream.of(folders.configuration(), folders.data(), folders.cache(), folders.logs())
        .map(folder -> HOME.relativize(folder).toString().replace('\\', '/'))
        .toList();
  }
}

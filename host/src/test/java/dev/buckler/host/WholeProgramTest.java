package dev.buckler.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import dev.buckler.inject.Services;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

/** Runs a small modular application, with no JavaFX, in a JVM of its own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WholeProgramTest {
  @TempDir static Path root;
  private static String libraries;
  private static String shop;
  private static String backEnd;

  @BeforeAll
  static void compile() throws IOException, URISyntaxException {
    var locations = new ArrayList<String>();
    for (Class<?> type :
        List.of(
            Host.class,
            Services.class,
            Inject.class,
            Logger.class,
            JsonFactory.class,
            NullMarked.class)) {
      locations.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    libraries = String.join(File.pathSeparator, locations);
    String sources = Path.of(WholeProgramTest.class.getResource("/application").toURI()).toString();
    tool(
        "javac",
        "-proc:none",
        "-p",
        libraries,
        "--module-source-path",
        sources,
        "-m",
        "shop,backend",
        "-d",
        root.toString());
    shop = root.resolve("shop").toString();
    backEnd = root.resolve("backend").toString();
    Files.writeString(
        Path.of(shop, "appsettings.json"),
        "{\"Shop:Name\": \"Corner\", \"Logging:LogLevel:shop\": \"Warning\"}");
    Path services = Files.createDirectories(Path.of(backEnd, "META-INF", "services"));
    Files.writeString(services.resolve("org.slf4j.spi.SLF4JServiceProvider"), "backend.Provider");
    Files.writeString(root.resolve("appsettings.json"), "{\"Shop:Name\": \"Working directory\"}");
  }

  @Test
  void settingsAreFoundWhateverTheWorkingDirectory() throws IOException {
    assertThat(output(onClassPath(path(shop, libraries)))).contains("Corner is open");
  }

  @Test
  void aModuleThatOpensNothingBindsOptionsAndLogsWithNoWarning() throws IOException {
    assertThat(output(onModulePath(path(shop, libraries))))
        .containsSubsequence("early - starting", "Corner is open", "pages closed", "Corner is shut")
        .doesNotContain("SLF4J", "hidden");
  }

  @Test
  void aModuleThatGivesNoLookupIsToldHow() throws IOException {
    assertThat(output(onModulePath(path(shop, libraries), "--no-lookup")))
        .contains("Cannot create shop.Main$Shop for Shop: module shop does not share it.")
        .contains("Call lookup(MethodHandles.lookup()) in configure");
  }

  @Test
  void anApplicationsOwnBackEndIsUsedWithNoWarningWhereverItIsOnThePath() throws IOException {
    for (Process process :
        List.of(
            onClassPath(path(shop, libraries, backEnd)),
            onClassPath(path(backEnd, shop, libraries)),
            onModulePath(path(shop, libraries, backEnd)))) {
      assertThat(output(process).lines())
          .containsExactly(
              "own: starting", "own: Corner is open", "pages closed", "own: Corner is shut");
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC}) // Windows ends a child process without a signal.
  void aSignalTakesTheSameWayOut() throws IOException {
    Process process = onClassPath(path(shop, libraries), "--wait");
    try (BufferedReader output = process.inputReader(UTF_8)) {
      assertThat(output.lines().anyMatch(line -> line.contains("is open"))).isTrue();
      process.toHandle().destroy();
      assertThat(String.join("\n", output.lines().toList()))
          .containsSubsequence("pages closed", "Corner is shut");
    } finally {
      process.destroyForcibly();
    }
  }

  private static Process onClassPath(String path, String... flags) throws IOException {
    return java(List.of("-cp", path, "shop.Main"), flags);
  }

  private static Process onModulePath(String path, String... flags) throws IOException {
    return java(List.of("-p", path, "-m", "shop/shop.Main"), flags);
  }

  private static Process java(List<String> program, String... flags) throws IOException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(program);
    command.add(root.resolve("user").toString());
    command.addAll(List.of(flags));
    var builder = new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    // The JVM would announce these among the output.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_.*OPTIONS"));
    return builder.start();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}

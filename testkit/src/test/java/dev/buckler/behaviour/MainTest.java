package dev.buckler.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code main} in a JVM of its own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MainTest {
  @TempDir Path folder;
  private Process process;

  private Stream<String> launch(String ending) throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "-XX:TieredStopAtLevel=1",
                "-Dglass.platform=" + System.getProperty("glass.platform"),
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                Launched.class.getName(),
                ending,
                folder.toString())
            .redirectErrorStream(true)
            .start();
    // Newer JVMs warn about JavaFX's use of native code, at any moment.
    return process
        .inputReader()
        .lines()
        .filter(line -> !line.startsWith("WARNING:") && !line.isEmpty());
  }

  @AfterEach
  void endTheProcess() {
    process.destroyForcibly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"finish", "Platform.exit"})
  void mainReturnsAfterClosingPagesAndStoppingServices(String ending) throws Exception {
    assertThat(launch(ending).toList()).endsWith("page destroyed", "service stopped");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void systemExitOnTheUiThreadStillStopsTheServicesWithoutWaitingForIt() throws Exception {
    assertThat(launch("System.exit").toList())
        .contains("service stopped")
        .noneMatch(line -> line.contains("Preparing to stop"));
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send it a signal")
  void aSignalSuchAsCtrlCTakesTheSameWayOutAsTheLastWindow() throws Exception {
    Iterator<String> output = launch("signal").iterator();
    while (!output.next().equals("showing")) {}
    process.toHandle().destroy();
    assertThat(output).toIterable().containsExactly("page destroyed", "service stopped");
    assertThat(process.waitFor()).isEqualTo(128 + 15);
  }

  @Test
  void aStartThatFailsPrintsTheOneReportAndExitsWithOne() throws Exception {
    assertThat(String.join("\n", launch("miswired").toList()))
        .containsOnlyOnce("Cannot start: 1 problem.")
        .contains("Style sheet number 1 was not found")
        .doesNotContain("\tat ");
    assertThat(process.waitFor()).isOne();
  }
}

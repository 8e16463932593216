package dev.buckler.host.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.host.platform.LinkLauncher;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkLauncherTest {
  private final List<String> command = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @CsvSource({"Linux, xdg-open", "Mac OS X, /usr/bin/open", "Windows 11, rundll32.exe"})
  void theLinkIsOneArgumentOfTheSystemsOpenerAndMeetsNoShell(String system, String opener) {
    URI link = URI.create("https://example.invalid/é?a=$(b)&c=d;e");
    launcher(system, 0).open(link).toCompletableFuture().join();
    assertThat(command.get(0)).endsWith(opener);
    assertThat(command).endsWith("https://example.invalid/%C3%A9?a=$(b)&c=d;e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"file:///notes.txt", "javascript:a", "notes.txt", "--help"})
  void otherKindsOfLinkAreRefused(String link) {
    assertThatThrownBy(() -> launcher("Linux", 0).open(URI.create(link)))
        .hasMessageEndingWith("Only http, https, mailto and tel links are.");
    assertThat(command).isEmpty();
  }

  @Test
  void aMailsTextsStayText() {
    launcher("Linux", 0)
        .mail("a+b?@example.invalid", "Q&A\nbcc=x", "1\n2")
        .toCompletableFuture()
        .join();
    assertThat(command)
        .endsWith("mailto:a%2Bb%3F@example.invalid?subject=Q%26A%20bcc%3Dx&body=1%0D%0A2");
  }

  @ParameterizedTest
  @CsvSource({
    "+1 (202) 555-0143, tel:+12025550143",
    "+44 (0)20 7946 0000, tel:+442079460000",
    "202.555.0143 ext. 12, tel:2025550143;ext=12",
    "*31#, tel:*31%23"
  })
  void numbersAreDialledAsPeopleWriteThem(String number, String link) {
    launcher("Linux", 0).call(number).toCompletableFuture().join();
    assertThat(command).endsWith(link);
  }

  @Test
  void otherTextIsNoNumber() {
    assertThatThrownBy(() -> launcher("Linux", 0).call("ask Ada"))
        .hasMessageStartingWith("\"ask Ada\" is not a telephone number");
  }

  @Test
  void anOpenerThatFailsOrIsMissingFailsTheResult() {
    assertThatThrownBy(launcher("Linux", 3).call("1").toCompletableFuture()::join)
        .hasMessageContaining("Cannot open the tel link: xdg-open ended with status 3.");
    var missing =
        new SystemLinkLauncher(
            "Linux",
            unused -> {
              throw new IOException("No such file");
            });
    assertThatThrownBy(missing.call("1").toCompletableFuture()::join)
        .hasMessageContaining("xdg-open could not be run.");
  }

  private LinkLauncher launcher(String system, int status) {
    return new SystemLinkLauncher(
        system,
        started -> {
          command.addAll(started);
          return new Ended(status);
        });
  }

  private static final class Ended extends Process {
    private final int status;

    Ended(int status) {
      this.status = status;
    }

    @Override
    public int exitValue() {
      return status;
    }

    @Override
    public int waitFor() {
      return status;
    }

    @Override
    public OutputStream getOutputStream() {
      return OutputStream.nullOutputStream();
    }

    @Override
    public InputStream getInputStream() {
      return InputStream.nullInputStream();
    }

    @Override
    public InputStream getErrorStream() {
      return InputStream.nullInputStream();
    }

    @Override
    public void destroy() {}
  }
}

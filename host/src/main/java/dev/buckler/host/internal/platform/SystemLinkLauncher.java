package dev.buckler.host.internal.platform;

import dev.buckler.host.platform.LinkLauncher;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Hands links to the system's own opener. AWT's would start a second toolkit. */
public final class SystemLinkLauncher implements LinkLauncher {
  private static final Set<String> SCHEMES = Set.of("http", "https", "mailto", "tel");

  /** Some openers last as long as the browser does, so one still running by now has succeeded. */
  private static final long PATIENCE_SECONDS = 2;

  interface ProcessStarter {
    Process start(List<String> command) throws IOException;
  }

  private final String system;
  private final ProcessStarter starter;

  public SystemLinkLauncher() {
    this(System.getProperty("os.name"), SystemLinkLauncher::startQuietly);
  }

  SystemLinkLauncher(String system, ProcessStarter starter) {
    this.system = system;
    this.starter = starter;
  }

  @Override
  public CompletionStage<Void> open(URI link) {
    String scheme = link.isAbsolute() ? link.getScheme().toLowerCase(Locale.ROOT) : "relative";
    if (!SCHEMES.contains(scheme)) {
      throw new IllegalArgumentException(
          "A " + scheme + " link is not opened. Only http, https, mailto and tel links are.");
    }
    var outcome = new CompletableFuture<Void>();
    var opener = new Thread(() -> launch(command(link), scheme, outcome), "buckler-link");
    opener.setDaemon(true);
    opener.start();
    return outcome;
  }

  /** The link starts with its scheme, so no opener can take it for an option. */
  private List<String> command(URI link) {
    String text = link.toASCIIString();
    if (system.startsWith("Windows")) {
      String windows = System.getenv().getOrDefault("SystemRoot", "C:\\Windows");
      return List.of(windows + "\\System32\\rundll32.exe", "url.dll,FileProtocolHandler", text);
    }
    return List.of(system.startsWith("Mac") ? "/usr/bin/open" : "xdg-open", text);
  }

  private void launch(List<String> command, String scheme, CompletableFuture<Void> outcome) {
    String failure = "Cannot open the " + scheme + " link: " + command.get(0);
    try {
      Process process = starter.start(command);
      if (process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() != 0) {
        String status = " ended with status " + process.exitValue();
        outcome.completeExceptionally(
            new IOException(failure + status + ". Is a program set up for such links?"));
      } else {
        outcome.complete(null);
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      outcome.completeExceptionally(new IOException(failure + " could not be run.", e));
    }
  }

  static Process startQuietly(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    return process;
  }
}

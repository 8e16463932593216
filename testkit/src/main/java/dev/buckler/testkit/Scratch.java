package dev.buckler.testkit;

import dev.buckler.host.HostBuilder;
import dev.buckler.inject.ServiceModule;
import dev.buckler.view.internal.app.AppPlan;
import dev.buckler.viewmodel.ErrorHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The user's folders of a test, and a host that sees nothing else of the machine. */
final class Scratch implements AutoCloseable {
  private final Path folder;

  Scratch() {
    try {
      folder = Files.createTempDirectory("buckler-test");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot create a temporary folder for the test", e);
    }
  }

  /** The test kit's own steps come first, so that those of a test win over them. */
  HostBuilder host(AppPlan plan, String[] arguments, FailureLog failures, ServiceModule fakes) {
    return plan.describe(
        plan.newHost()
            .isolated(folder)
            .arguments(arguments)
            .setting("Transitions", "false")
            .services(services -> services.addInstance(ErrorHandler.class, failures).replacing())
            .services(fakes));
  }

  @Override
  public void close() {
    if (Files.notExists(folder)) {
      return;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot delete " + folder + ". Is a file still open?", e);
    }
  }
}

package dev.buckler.sample.tour;

import dev.buckler.host.platform.LinkLauncher;
import dev.buckler.inject.ServiceModule;
import dev.buckler.inject.Services;
import dev.buckler.sample.StaffDirectory;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.view.app.AppBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/**
 * Plays the application without a display, with real clicks and typing. It checks what each screen
 * shows, and takes a picture of it.
 */
public final class Tour {
  private Tour() {}

  /** The first argument is the folder for the pictures; the application gets the others. */
  public static void main(String[] args) throws IOException {
    Path pictures = Path.of(args[0]).toAbsolutePath();
    Path scratch = Files.createTempDirectory("buckler-tour");
    try {
      int screens = play(pictures, scratch, Arrays.copyOfRange(args, 1, args.length));
      System.out.println("The tour saw " + screens + " screens. Their pictures are in " + pictures);
    } finally {
      Files.deleteIfExists(scratch.resolve("staff.db"));
      Files.deleteIfExists(scratch);
    }
  }

  private static int play(Path pictures, Path scratch, String[] arguments) throws IOException {
    Path database = scratch.resolve("staff.db");
    AppBuilder sample =
        StaffDirectory.builder()
            .host(host -> host.setting("Sample:Database", database.toString()))
            .host(host -> host.setting("Locale", "en-US"))
            .services(new FakeLauncher());
    try (var app = HeadlessApp.start(sample, arguments)) {
      var visitor = new Visitor(app.user(), pictures);
      new PeopleTour(visitor, database).play();
      new CatalogueTour(visitor).play();
      new SettingsTour(visitor).play();
      return visitor.pictures();
    }
  }

  /** On Windows and macOS the Call button would otherwise start a real telephone program. */
  private static final class FakeLauncher implements ServiceModule {
    @Override
    public void register(Services services) {
      services
          .addInstance(LinkLauncher.class, link -> CompletableFuture.completedStage(null))
          .replacing();
    }
  }
}

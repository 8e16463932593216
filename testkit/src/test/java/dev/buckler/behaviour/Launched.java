package dev.buckler.behaviour;

import dev.buckler.host.HostedService;
import dev.buckler.view.app.AppBuilder;
import jakarta.inject.Inject;
import java.nio.file.Path;
import javafx.application.Platform;

/** A whole program, for {@link MainTest}. The first argument says how it ends. */
final class Launched {
  private Launched() {}

  static final class Service implements HostedService {
    @Inject
    Service() {}

    @Override
    public void start() {}

    @Override
    public void stop() {
      System.out.println("service stopped");
    }
  }

  public static void main(String[] args) {
    var script = new Script();
    script.on("Home.destroy", page -> System.out.println("page destroyed"));
    script.on("Home.load", page -> Platform.runLater(() -> end(args[0], page)));
    AppBuilder app =
        script
            .app()
            .host(
                host -> host.isolated(Path.of(args[1])).configure(it -> it.hosted(Service.class)));
    if (args[0].equals("miswired")) {
      app.styleSheet(null);
    }
    app.run(args);
  }

  private static void end(String how, Probe<?> page) {
    switch (how) {
      case "finish" -> page.finishWith("done");
      case "Platform.exit" -> Platform.exit();
      case "System.exit" -> System.exit(0);
      default -> System.out.println("showing");
    }
  }
}

package shop;

import dev.buckler.host.Host;
import dev.buckler.host.HostBuilder;
import dev.buckler.host.HostedService;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An application that opens and exports nothing, and logs before it has a host. */
public final class Main {
  private static final Logger EARLY = LoggerFactory.getLogger("early");

  private record Shop(String name) {}

  private record Till(Shop shop, Logger log) implements HostedService {
    @Override
    public void start() {
      log.info("hidden by the settings");
      log.warn("{} is open", shop.name());
    }

    @Override
    public void stop() {
      log.warn("{} is shut", shop.name());
    }
  }

  public static void main(String[] args) {
    EARLY.info("starting");
    HostBuilder builder =
        Host.builder("shop", Main.class)
            .isolated(Path.of(args[0]))
            .configure(host -> host.options(Shop.class, "Shop").hosted(Till.class))
            .services(
                services ->
                    services
                        .addSingleton(Till.class)
                        .from(r -> new Till(r.get(Shop.class), r.get(Logger.class))));
    if (!List.of(args).contains("--no-lookup")) {
      builder.configure(host -> host.lookup(MethodHandles.lookup()));
    }
    Host host = builder.build();
    host.beforeStop(() -> System.out.println("pages closed"));
    if (List.of(args).contains("--wait")) {
      host.run();
    } else {
      host.start();
      System.exit(0);
    }
  }
}

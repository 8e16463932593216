package dev.buckler.sample.catalogue;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.buckler.host.HostedService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** Plays the supplier's server, on a free port of the loopback interface. */
@Singleton
final class CatalogueServer implements HostedService {
  private final InMemoryCatalogue stock;
  private volatile @Nullable HttpServer server;

  @Inject
  CatalogueServer(InMemoryCatalogue stock) {
    this.stock = stock;
  }

  @Override
  public void start() throws IOException {
    var started = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    started.createContext("/products", this::answer);
    started.start();
    server = started;
  }

  @Override
  public void stop() {
    running().stop(0);
  }

  String address() {
    return "http://localhost:" + running().getAddress().getPort();
  }

  private HttpServer running() {
    return requireNonNull(server, "The catalogue's server has not started");
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = ProductJson.write(stock.products());
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.getResponseHeaders().set("Cache-Control", "max-age=60");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}

package dev.buckler.http;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * A client that assembles its stages when it first sends: the settings' headers, interceptors,
 * redirects, retries, then the network.
 */
final class ConfiguredClient implements WebClient, AutoCloseable {
  /** What a client needs from the host once it sends. */
  record Surroundings(List<Interceptor> interceptors, Path cacheFolder, Clock clock, Logger log) {}

  private record Stages(List<Interceptor> interceptors, Sender sender, Network network) {}

  private final String name;
  private final ClientSettings settings;
  private final Supplier<Surroundings> surroundings;
  private final ExecutorService background = Executors.newCachedThreadPool(this::newThread);
  private @Nullable Stages stages;

  ConfiguredClient(String name, ClientSettings settings, Supplier<Surroundings> surroundings) {
    this.name = name;
    this.settings = settings;
    this.surroundings = surroundings;
  }

  @Override
  public HttpRequest.Builder request(String address, Object... values) {
    String expanded = Addresses.expand(address, values);
    if (!Addresses.isWhole(address)) {
      URI base =
          settings
              .baseAddress()
              .orElseThrow(
                  () ->
                      Addresses.refusal(
                          address, "is relative, but Http:" + name + ":BaseAddress is not set"));
      expanded = Addresses.below(base, expanded);
    }
    return HttpRequest.newBuilder(Addresses.parse(expanded, address));
  }

  @Override
  public <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> handler)
      throws IOException, InterruptedException {
    return sendFrom(0, stages(), withHeaders(request), handler);
  }

  @Override
  public <T> CompletableFuture<HttpResponse<T>> sendAsync(
      HttpRequest request, BodyHandler<T> handler) {
    return BackgroundCall.start(background, () -> send(request, handler));
  }

  @Override
  public synchronized void close() throws IOException {
    background.shutdownNow();
    Stages open = stages;
    stages = null;
    if (open != null) {
      open.network().close();
    }
  }

  private static <T> HttpResponse<T> sendFrom(
      int position, Stages stages, HttpRequest request, BodyHandler<T> handler)
      throws IOException, InterruptedException {
    if (position == stages.interceptors().size()) {
      return stages.sender().send(request, handler);
    }
    Interceptor interceptor = stages.interceptors().get(position);
    return interceptor.intercept(request, next -> sendFrom(position + 1, stages, next, handler));
  }

  /** The headers may hold a key, which is meant for the base address's server alone. */
  private HttpRequest withHeaders(HttpRequest request) {
    String server = Addresses.server(request.uri());
    if (!settings.baseAddress().map(Addresses::server).orElse(server).equals(server)) {
      return request;
    }
    HttpRequest.Builder copy = HttpRequest.newBuilder(request, (header, value) -> true);
    for (Map.Entry<String, String> header : settings.headers().entrySet()) {
      if (request.headers().firstValue(header.getKey()).isEmpty()) {
        copy.header(header.getKey(), header.getValue().strip());
      }
    }
    return copy.build();
  }

  private Stages stages() throws IOException {
    synchronized (this) {
      if (stages != null) {
        return stages;
      }
    }
    requireOpen();
    // Outside the lock: creating an interceptor may take the container's locks, or send.
    Surroundings host = surroundings.get();
    synchronized (this) {
      requireOpen();
      if (stages == null) {
        var network = new Network(settings, host.cacheFolder(), host.log(), background);
        var sender =
            new Redirects(new Retries(settings.retry(), host.clock(), host.log(), network));
        stages = new Stages(host.interceptors(), sender, network);
      }
      return stages;
    }
  }

  private void requireOpen() throws IOException {
    if (background.isShutdown()) {
      throw new IOException("The HTTP client " + name + " is closed, as its host has stopped.");
    }
  }

  private Thread newThread(Runnable work) {
    var thread = new Thread(work, "buckler-http-" + name);
    thread.setDaemon(true);
    return thread;
  }
}

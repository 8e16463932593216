package dev.buckler.http;

import com.github.mizosoft.methanol.HttpCache;
import com.github.mizosoft.methanol.Methanol;
import com.github.mizosoft.methanol.MutableRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * The last stage: time limits, decompression, the cache and the connections. It is slow to make.
 */
final class Network implements Sender {
  private final @Nullable HttpCache cache;
  private final Methanol client;

  Network(ClientSettings settings, Path cacheFolder, Logger log, Executor executor) {
    cache = openCache(settings.cache(), cacheFolder, log);
    Methanol.Builder builder =
        Methanol.newBuilder()
            .connectTimeout(settings.connectTimeout())
            .requestTimeout(settings.timeout())
            .readTimeout(settings.timeout());
    if (cache != null) {
      builder.cache(cache).backendInterceptor(new CacheIdentity());
    }
    client =
        builder.backendInterceptor(new Attempts(settings.circuitBreaker(), log, executor)).build();
  }

  @Override
  public <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> handler)
      throws IOException, InterruptedException {
    // Over plain HTTP the JDK would offer an upgrade to HTTP/2, which confuses some servers.
    boolean plain = request.version().isEmpty() && !Addresses.isSecure(request.uri());
    HttpRequest sent =
        plain ? MutableRequest.copyOf(request).version(HttpClient.Version.HTTP_1_1) : request;
    try {
      return client.send(cache == null ? sent : CacheIdentity.marked(sent), handler);
    } catch (IOException e) {
      // The cache wraps an exception that it does not know how to copy.
      throw e.getCause() instanceof CircuitOpenException open ? open : e;
    }
  }

  /** The JDK's client has only daemon threads, which end once it is unreachable. */
  void close() throws IOException {
    if (cache != null) {
      cache.close();
    }
  }

  private static @Nullable HttpCache openCache(
      ClientSettings.Cache settings, Path folder, Logger log) {
    long bytes = settings.maxMegabytes() * 1024L * 1024L;
    if (settings.store() == ClientSettings.Store.NONE) {
      return null;
    }
    if (settings.store() == ClientSettings.Store.DISK) {
      try {
        return HttpCache.newBuilder().cacheOnDisk(folder, bytes).build();
      } catch (UncheckedIOException | OverlappingFileLockException e) {
        log.warn("The cache stays in memory, as {} cannot be used: {}", folder, e.toString());
      }
    }
    return HttpCache.newBuilder().cacheOnMemory(bytes).build();
  }
}

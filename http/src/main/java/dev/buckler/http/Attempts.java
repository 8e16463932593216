package dev.buckler.http;

import com.github.mizosoft.methanol.Methanol;
import dev.failsafe.CircuitBreaker;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.slf4j.Logger;

/**
 * Logs each use of the network and guards it with its server's circuit breaker. It sits behind the
 * cache, so that cached responses are still served while a circuit is open.
 */
final class Attempts implements Methanol.Interceptor {
  private final ClientSettings.Breaker settings;
  private final Logger log;
  private final Executor executor;
  private final Map<String, CircuitBreaker<Void>> breakers = new ConcurrentHashMap<>();

  Attempts(ClientSettings.Breaker settings, Logger log, Executor executor) {
    this.settings = settings;
    this.log = log;
    this.executor = executor;
  }

  @Override
  public <T> HttpResponse<T> intercept(HttpRequest request, Chain<T> chain)
      throws IOException, InterruptedException {
    if (settings.failures() == 0) {
      return logged(request, chain);
    }
    String server = Addresses.server(request.uri());
    CircuitBreaker<Void> breaker = breakers.computeIfAbsent(server, this::newBreaker);
    if (!breaker.tryAcquirePermit()) {
      throw new CircuitOpenException(server, breaker.getRemainingDelay());
    }
    try {
      HttpResponse<T> response = logged(request, chain);
      if (Retries.isPassingFailure(response.statusCode())) {
        breaker.recordFailure();
      } else {
        breaker.recordSuccess();
      }
      return response;
    } catch (IOException e) {
      breaker.recordFailure();
      throw e;
    } catch (InterruptedException | RuntimeException e) {
      // This says nothing about the server, but a trial's permit has to be given back.
      if (breaker.isHalfOpen()) {
        breaker.recordFailure();
      }
      throw e;
    }
  }

  /** Only the cache calls this, to refresh an entry in the background. */
  @Override
  public <T> CompletableFuture<HttpResponse<T>> interceptAsync(
      HttpRequest request, Chain<T> chain) {
    return BackgroundCall.start(executor, () -> intercept(request, chain));
  }

  private <T> HttpResponse<T> logged(HttpRequest request, Chain<T> chain)
      throws IOException, InterruptedException {
    String what = request.method() + " " + Addresses.redacted(request.uri());
    log.debug("{} is sent with the headers {}", what, request.headers().map().keySet());
    long begun = System.nanoTime();
    try {
      HttpResponse<T> response = chain.forward(request);
      log.info("{} -> {} in {} ms", what, response.statusCode(), millisSince(begun));
      return response;
    } catch (IOException e) {
      // Only the type: the message of a protocol error may quote a header.
      log.warn("{} failed after {} ms: {}", what, millisSince(begun), e.getClass().getSimpleName());
      throw e instanceof ConnectException ? unreachable(request, e) : e;
    }
  }

  private CircuitBreaker<Void> newBreaker(String server) {
    return CircuitBreaker.<Void>builder()
        .withFailureThreshold(settings.failures())
        .withSuccessThreshold(1)
        .withDelay(settings.breakDuration())
        .onOpen(event -> log.warn("{} keeps failing and is left alone for a while", server))
        .onClose(event -> log.info("{} answers again", server))
        .build();
  }

  /** The JDK's exception has no message at all. */
  private static IOException unreachable(HttpRequest request, IOException cause) {
    var named = new ConnectException("Cannot connect to " + Addresses.server(request.uri()) + ".");
    named.initCause(cause);
    return named;
  }

  private static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }
}

package dev.buckler.http;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.util.concurrent.CompletableFuture;

/**
 * An HTTP client with the base address, headers, time limits, retries, circuit breaker and cache of
 * its settings. It may be used on any thread, lasts as long as the host, and costs nothing until it
 * first sends.
 */
public interface WebClient {
  /**
   * Begins a GET request. Each <code>{name}</code> in the address takes the next value, encoded so
   * that it stays one path segment or query value.
   *
   * @param address a whole address, or one below the base address, whose path is always kept
   * @throws IllegalArgumentException if the values do not match the placeholders, a value would be
   *     the path segment {@code .} or {@code ..}, or a base address is needed and not set
   */
  HttpRequest.Builder request(String address, Object... values);

  /**
   * Sends a request and waits, so do not call it on the UI thread. A response with an error status
   * is returned like any other. The handler sees only the response that is returned.
   *
   * @throws java.net.http.HttpTimeoutException if the server stays silent for too long
   * @throws CircuitOpenException if the server is being left alone after repeated failures
   * @throws IOException if the last attempt fails in any other way
   * @throws InterruptedException if the thread is interrupted, which abandons the request
   */
  <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> handler)
      throws IOException, InterruptedException;

  /**
   * Does {@link #send} on a background thread, on which the result completes. Cancelling the
   * result, or stopping the host, abandons the request and its retries.
   */
  <T> CompletableFuture<HttpResponse<T>> sendAsync(HttpRequest request, BodyHandler<T> handler);
}

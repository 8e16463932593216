package dev.buckler.http;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/**
 * A step of the application's own around each call, such as signing in. It runs once for a call,
 * outside redirects, retries and the cache, on the sending thread, where it may block. Calls may
 * overlap.
 */
public interface Interceptor {
  /** Returns the response to a request, usually by passing it, or a changed copy, to the next. */
  <T> HttpResponse<T> intercept(HttpRequest request, Next<T> next)
      throws IOException, InterruptedException;

  /**
   * The rest of the way to the server.
   *
   * @param <T> the type of the response's body
   */
  interface Next<T> {
    /** Sends a request on. It may be called again, for example after renewing a token. */
    HttpResponse<T> send(HttpRequest request) throws IOException, InterruptedException;
  }
}

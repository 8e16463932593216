package dev.buckler.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mizosoft.methanol.Methanol;
import com.github.mizosoft.methanol.MutableRequest;
import com.github.mizosoft.methanol.ResponseBuilder;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps what was cached for one signed-in user from the next. Before the cache, a request is marked
 * with a digest of its credentials. Behind it, this interceptor takes the mark off, and says that
 * the response varies with it. Varying with the credentials themselves would put them on disk.
 */
final class CacheIdentity implements Methanol.Interceptor {
  private static final String MARK = "Buckler-Identity";

  static HttpRequest marked(HttpRequest request) {
    String credentials =
        request.headers().allValues("Authorization") + "\n" + request.headers().allValues("Cookie");
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(credentials.getBytes(UTF_8));
      return MutableRequest.copyOf(request).setHeader(MARK, HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  @Override
  public <T> HttpResponse<T> intercept(HttpRequest request, Chain<T> chain)
      throws IOException, InterruptedException {
    return varying(chain.forward(unmarked(request)), request);
  }

  @Override
  public <T> CompletableFuture<HttpResponse<T>> interceptAsync(
      HttpRequest request, Chain<T> chain) {
    return chain.forwardAsync(unmarked(request)).thenApply(response -> varying(response, request));
  }

  private static HttpRequest unmarked(HttpRequest request) {
    return MutableRequest.copyOf(request).removeHeader(MARK);
  }

  private static <T> HttpResponse<T> varying(HttpResponse<T> response, HttpRequest marked) {
    return ResponseBuilder.from(response).request(marked).header("Vary", MARK).build();
  }
}

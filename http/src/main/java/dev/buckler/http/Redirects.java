package dev.buckler.http;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Follows redirects. The followers in the JDK and in Methanol pass headers such as an API key on to
 * whichever server is named; this one keeps them from any server but the first.
 */
final class Redirects implements Sender {
  private static final int LIMIT = 10;
  private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);
  private static final Set<String> HARMLESS_HEADERS =
      Set.of("accept", "accept-encoding", "accept-language", "content-type", "range", "user-agent");

  private final Sender next;

  Redirects(Sender next) {
    this.next = next;
  }

  @Override
  public <T> HttpResponse<T> send(HttpRequest first, BodyHandler<T> handler)
      throws IOException, InterruptedException {
    HttpRequest request = first;
    for (int followed = 0; followed <= LIMIT; followed++) {
      HttpRequest sent = request;
      HttpResponse<T> response =
          next.send(
              sent,
              head ->
                  follow(sent, head.statusCode(), head.headers()).isPresent()
                      ? new UnwantedBody<>()
                      : handler.apply(head));
      Optional<HttpRequest> onward = follow(sent, response.statusCode(), response.headers());
      if (onward.isEmpty()) {
        return response;
      }
      request = onward.get();
    }
    throw new IOException(
        Addresses.redacted(first.uri()) + " redirects more than " + LIMIT + " times.");
  }

  private static Optional<HttpRequest> follow(
      HttpRequest request, int status, HttpHeaders headers) {
    boolean becomesGet =
        status == 303
            ? !request.method().equals("HEAD")
            : status <= 302 && request.method().equals("POST");
    if (!STATUSES.contains(status) || !(becomesGet || Retries.hasRepeatableBody(request))) {
      return Optional.empty();
    }
    return headers
        .firstValue("Location")
        .flatMap(location -> resolve(request.uri(), Addresses.tidy(location)))
        .filter(Addresses::isWeb)
        .filter(target -> Addresses.isSecure(target) || !Addresses.isSecure(request.uri()))
        .map(target -> redirected(request, target, becomesGet));
  }

  private static Optional<URI> resolve(URI from, String location) {
    // URI.resolve follows an older RFC, by which a lone query drops the path's last segment.
    String path = from.getRawPath().isEmpty() ? "/" : from.getRawPath();
    try {
      return Optional.of(
          from.resolve(path).resolve(location.startsWith("?") ? path + location : location));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private static HttpRequest redirected(HttpRequest request, URI target, boolean becomesGet) {
    boolean sameServer = Addresses.server(target).equals(Addresses.server(request.uri()));
    HttpRequest.Builder onward =
        HttpRequest.newBuilder(
            request,
            (name, value) -> {
              String header = name.toLowerCase(Locale.ROOT);
              return (sameServer || HARMLESS_HEADERS.contains(header))
                  && !(becomesGet && header.startsWith("content-"));
            });
    return (becomesGet ? onward.GET() : onward).uri(target).build();
  }
}

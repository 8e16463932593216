package dev.buckler.http;

import dev.failsafe.ExecutionContext;
import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.ResponseInfo;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import javax.net.ssl.SSLHandshakeException;
import org.slf4j.Logger;

/** Repeats a request that is safe to repeat, while its failure may pass. */
final class Retries implements Sender {
  private static final Set<String> IDEMPOTENT =
      Set.of("GET", "HEAD", "OPTIONS", "TRACE", "PUT", "DELETE");
  private static final Set<Integer> PASSING_FAILURES = Set.of(408, 429, 500, 502, 503, 504);

  private final ClientSettings.Retry settings;
  private final Clock clock;
  private final Logger log;
  private final Sender next;

  Retries(ClientSettings.Retry settings, Clock clock, Logger log, Sender next) {
    this.settings = settings;
    this.clock = clock;
    this.log = log;
    this.next = next;
  }

  static boolean isPassingFailure(int status) {
    return PASSING_FAILURES.contains(status);
  }

  /** A body of unknown length is a stream, which may be empty the second time. */
  static boolean hasRepeatableBody(HttpRequest request) {
    return request.bodyPublisher().map(body -> body.contentLength() >= 0).orElse(true);
  }

  @Override
  public <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> handler)
      throws IOException, InterruptedException {
    boolean safe =
        IDEMPOTENT.contains(request.method())
            || request.headers().firstValue("Idempotency-Key").isPresent();
    if (!safe || !hasRepeatableBody(request)) {
      return next.send(request, handler);
    }
    try {
      var call = new Call<>(request, handler);
      return Failsafe.with(call.policy()).get(call::attempt);
    } catch (FailsafeException wrapper) {
      if (wrapper.getCause() instanceof IOException failure) {
        throw failure;
      } else if (wrapper.getCause() instanceof InterruptedException interrupt) {
        // Failsafe sets the flag again, but by convention the exception alone carries the news.
        Thread.interrupted();
        throw interrupt;
      }
      throw wrapper;
    }
  }

  /**
   * The attempts at one request. Whether to go on is decided when the headers arrive, so that the
   * caller's handler, which may write a file or feed a parser, sees one body at most.
   */
  private final class Call<T> {
    private final HttpRequest request;
    private final BodyHandler<T> handler;
    private volatile boolean delivered;
    private volatile Duration askedFor = Duration.ZERO;

    Call(HttpRequest request, BodyHandler<T> handler) {
      this.request = request;
      this.handler = handler;
    }

    RetryPolicy<HttpResponse<T>> policy() {
      return RetryPolicy.<HttpResponse<T>>builder()
          .handleIf((response, failure) -> !delivered && (failure == null || mayPass(failure)))
          .withMaxRetries(settings.maxRetries())
          .withDelayFn(context -> delayAfter(context.getAttemptCount()))
          .onRetryScheduled(
              retry ->
                  log.info(
                      "{} {} is tried again in {} ms",
                      request.method(),
                      Addresses.redacted(request.uri()),
                      retry.getDelay().toMillis()))
          .build();
    }

    HttpResponse<T> attempt(ExecutionContext<HttpResponse<T>> context)
        throws IOException, InterruptedException {
      boolean isLast = context.getAttemptCount() >= settings.maxRetries();
      askedFor = Duration.ZERO;
      return next.send(request, head -> receive(head, isLast));
    }

    private BodySubscriber<T> receive(ResponseInfo head, boolean isLast) {
      if (!isLast && isPassingFailure(head.statusCode())) {
        Duration wait = RetryAfter.of(head.headers(), clock).orElse(Duration.ZERO);
        if (wait.compareTo(settings.maxDelay()) <= 0) {
          askedFor = wait;
          return new UnwantedBody<>();
        }
      }
      delivered = true;
      return handler.apply(head);
    }

    /** The jitter is not Failsafe's, which could also shorten the wait that a server asked for. */
    private Duration delayAfter(int attempts) {
      double doubled = settings.delay().toMillis() * Math.pow(2, Math.min(attempts - 1, 40));
      double capped = Math.min(doubled, (double) settings.maxDelay().toMillis());
      long jittered = Math.round(capped * ThreadLocalRandom.current().nextDouble(0.5, 1));
      return Duration.ofMillis(Math.max(jittered, askedFor.toMillis()));
    }

    private static boolean mayPass(Throwable failure) {
      return failure instanceof IOException
          && !(failure instanceof CircuitOpenException)
          && !(failure instanceof SSLHandshakeException);
    }
  }
}

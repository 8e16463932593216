package dev.buckler.http;

import static dev.buckler.http.TestServer.hangUp;
import static dev.buckler.http.TestServer.stall;
import static dev.buckler.http.TestServer.stallInTheBody;
import static dev.buckler.http.TestServer.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpResponse.BodySubscribers;
import java.net.http.HttpTimeoutException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResilienceTest extends ClientFixture {
  record Witness(CountDownLatch interrupted) implements Interceptor {
    @Override
    public <T> HttpResponse<T> intercept(HttpRequest request, Next<T> next)
        throws IOException, InterruptedException {
      try {
        return next.send(request);
      } catch (InterruptedException e) {
        interrupted.countDown();
        throw e;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"GET, 2", "PUT, 2", "DELETE, 2", "POST, 1", "PATCH, 1"})
  void onlyRequestsThatAreSafeToRepeatAreRetried(String method, int attempts) throws Exception {
    server.plan(status(503));
    WebClient client = client();
    HttpRequest request = client.request("").method(method, BodyPublishers.ofString("x")).build();
    client.send(request, BodyHandlers.ofString());
    assertThat(server.received).hasSize(attempts).allMatch(sent -> sent.body().equals("x"));
  }

  @Test
  void aPostWithAnIdempotencyKeyIsRetriedButAStreamIsNot() throws Exception {
    server.plan(status(503), status(200), status(503));
    WebClient client = client();
    HttpRequest.Builder keyed = client.request("").header("Idempotency-Key", "1");
    var once = new ByteArrayInputStream(new byte[] {1});
    HttpRequest post = keyed.POST(BodyPublishers.ofString("x")).build();
    HttpRequest stream = keyed.PUT(BodyPublishers.ofInputStream(() -> once)).build();
    assertThat(client.send(post, BodyHandlers.ofString()).body()).isEqualTo("200");
    assertThat(client.send(stream, BodyHandlers.ofString()).body()).isEqualTo("503");
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 404, 501})
  void aLastingFailureIsNotRetried(int status) throws Exception {
    server.plan(status(status));
    assertThat(get(client(), "").statusCode()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"None", "Memory"})
  void theHandlerSeesOnlyTheLastResponse(String cache) throws Exception {
    server.plan(status(500), status(502), status(503), status(504));
    var seen = new CopyOnWriteArrayList<Integer>();
    WebClient client = client("Cache:Store=" + cache);
    HttpResponse<String> last =
        client.send(
            client.request("").build(),
            head -> {
              seen.add(head.statusCode());
              return BodyHandlers.ofString().apply(head);
            });
    assertThat(last.body()).isEqualTo("504");
    assertThat(seen).containsExactly(504);
  }

  @Test
  void delaysDoubleUpToTheLimitWithJitter() throws Exception {
    server.plan(status(500), status(500), status(500), status(500));
    get(client("Retry:MaxRetries=4", "Retry:Delay=20ms", "Retry:MaxDelay=80ms"), "");
    assertThat(delays())
        .satisfiesExactly(
            delay -> assertThat(delay).isBetween(10, 20),
            delay -> assertThat(delay).isBetween(20, 40),
            delay -> assertThat(delay).isBetween(40, 80),
            delay -> assertThat(delay).isBetween(40, 80));
  }

  @Test
  void retryAfterIsHonoured() throws Exception {
    server.plan(status(429, "Retry-After", "1"), status(503, "Retry-After", "soon"));
    assertThat(get(client(), "").statusCode()).isEqualTo(200);
    assertThat(delays().get(0)).isEqualTo(1000);
    assertThat(delays().get(1)).isLessThanOrEqualTo(2);
  }

  @Test
  void aServerThatAsksForTooLongAWaitIsNotAskedAgain() throws Exception {
    String tomorrow =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusDays(1));
    server.plan(status(429, "Retry-After", "9".repeat(30)), status(503, "Retry-After", tomorrow));
    WebClient client = client();
    assertThat(get(client, "").body()).isEqualTo("429");
    assertThat(get(client, "").body()).isEqualTo("503");
  }

  @Test
  void aStallOrADroppedConnectionIsRetried() throws Exception {
    server.plan(stall(), hangUp(), hangUp());
    assertThat(get(client("Timeout=1s", "Retry:MaxRetries=6"), "").body()).isEqualTo("200");
    assertThat(log()).contains("TimeoutException");
  }

  @ParameterizedTest
  @ValueSource(strings = {"None", "Memory"})
  void aStallInTheBodyTimesOutAndIsNotDeliveredTwice(String cache) {
    server.plan(stallInTheBody());
    WebClient client = client("Timeout=2s", "Cache:Store=" + cache);
    assertThatThrownBy(() -> get(client, "")).isInstanceOf(HttpTimeoutException.class);
    assertThat(server.received).hasSize(1);
  }

  @Test
  void anEndlessErrorBodyDoesNotHoldUpTheRetry() throws Exception {
    server.plan(
        exchange -> {
          exchange.sendResponseHeaders(503, 0);
          while (!Thread.currentThread().isInterrupted()) {
            exchange.getResponseBody().write(new byte[8192]);
          }
        });
    WebClient client = client();
    assertThat(client.send(client.request("").build(), head -> BodySubscribers.replacing(1)).body())
        .isEqualTo(1);
    assertThat(server.received).hasSize(2);
  }

  @Test
  void aServerThatHasGoneIsNamedWithoutTheQuery() {
    WebClient client = client();
    String address = server.address();
    server.close();
    assertThatThrownBy(() -> get(client, "?key=hunter2"))
        .isInstanceOf(ConnectException.class)
        .hasMessage("Cannot connect to " + address + ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"None", "Memory"})
  void theCircuitOpensForTheFailingServerAlone(String cache) throws Exception {
    server.plan(status(500), status(500));
    WebClient client =
        client(
            "CircuitBreaker:Failures=2", "CircuitBreaker:BreakDuration=1h", "Cache:Store=" + cache);
    assertThatThrownBy(() -> get(client, ""))
        .isInstanceOf(CircuitOpenException.class)
        .hasMessageStartingWith(server.address() + " has failed repeatedly");
    assertThat(server.received).hasSize(2);
    try (var other = new TestServer()) {
      assertThat(get(client, other.address()).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void theCircuitClosesWhenATrialSucceeds() throws Exception {
    server.plan(status(500));
    WebClient client =
        client("CircuitBreaker:Failures=1", "CircuitBreaker:BreakDuration=1ms", "Retry:Delay=50ms");
    assertThat(get(client, "").statusCode()).isEqualTo(200);
    assertThat(log()).containsSubsequence("keeps failing", "answers again");
  }

  @ParameterizedTest
  @ValueSource(strings = {"None", "Memory"})
  void cancellingAbandonsTheRequest(String cache) throws Exception {
    var interrupted = new CountDownLatch(1);
    module.client("Default", Witness.class);
    WebClient client =
        build(
                builder("Timeout=1h", "Cache:Store=" + cache)
                    .services(s -> s.addInstance(CountDownLatch.class, interrupted)))
            .container()
            .get(WebClient.class);
    stalledCall(client).cancel(true);
    interrupted.await();
    assertThat(server.received).hasSize(1);
    assertThat(get(client, "").statusCode()).isEqualTo(200);
  }

  @Test
  void stoppingTheHostCancelsItsCalls() throws Exception {
    WebClient client = client("Timeout=1h");
    CompletableFuture<?> call = stalledCall(client);
    stopHosts();
    assertThatThrownBy(call::get).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> get(client, "")).hasMessageContaining("its host has stopped");
  }

  private CompletableFuture<?> stalledCall(WebClient client) throws InterruptedException {
    server.plan(stall());
    CompletableFuture<?> call =
        client.sendAsync(client.request("").build(), BodyHandlers.ofString());
    server.firstRequest.await();
    return call;
  }

  private List<Integer> delays() {
    return Pattern.compile("tried again in (\\d+) ms")
        .matcher(log())
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }
}

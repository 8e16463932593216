package dev.buckler.http;

import static dev.buckler.http.TestServer.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.inject.Container;
import dev.buckler.inject.Key;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest extends ClientFixture {
  record Renewing(AtomicInteger created) implements Interceptor {
    Renewing {
      created.incrementAndGet();
    }

    @Override
    public <T> HttpResponse<T> intercept(HttpRequest request, Next<T> next)
        throws IOException, InterruptedException {
      HttpResponse<T> response = next.send(with(request, "old"));
      return response.statusCode() == 401 ? next.send(with(request, "new")) : response;
    }
  }

  static final class Stamping implements Interceptor {
    @Override
    public <T> HttpResponse<T> intercept(HttpRequest request, Next<T> next)
        throws IOException, InterruptedException {
      return next.send(with(request, "stamp"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/api/v1,   items,     /api/v1/items",
    "/api/v1/,  items,     /api/v1/items",
    "/api/v1,   /items,    /api/v1/items",
    "/api/v1/,  /items/,   /api/v1/items/",
    "/api/v1,   '',        /api/v1",
    "/api,      ?a=1,      /api?a=1",
    "/api?k=1,  items?a=2, /api/items?k=1&a=2",
    "'',        a:b/é x,   /a:b/%C3%A9%20x"
  })
  void aBaseAddressKeepsItsPathWithOrWithoutAClosingSlash(String base, String address, String sent)
      throws Exception {
    get(client("BaseAddress=" + server.address() + base), address);
    assertThat(server.received.get(0).target()).isEqualTo(sent);
  }

  @Test
  void addressesThatCannotBeBuiltAreExplained() {
    WebClient client = client();
    assertThatThrownBy(() -> client.request("a/{id}?key=hunter2"))
        .hasMessage("The address \"a/{id}?...\" has a { with no value to fill it.");
    assertThatThrownBy(() -> client.request("a", 1)).hasMessageContaining("0 placeholders for 1");
    assertThatThrownBy(() -> client.request("a/{id}", "..")).hasMessageContaining("another path");
    assertThatThrownBy(() -> client("BaseAddress=").request("a"))
        .hasMessageContaining("is relative, but Http:Default:BaseAddress is not set");
  }

  @Test
  void headersComeFromSettingsUnlessTheRequestHasItsOwn() throws Exception {
    WebClient client = client("Headers:X-Key=k", "Headers:Accept=text/plain");
    client.send(client.request("").header("accept", "text/csv").build(), BodyHandlers.discarding());
    assertThat(server.received.get(0).headers().get("X-Key")).containsExactly("k");
    assertThat(server.received.get(0).headers().get("Accept")).containsExactly("text/csv");
  }

  @ParameterizedTest
  @CsvSource({"None", "Memory"})
  void headersNeverReachAnotherServer(String cache) throws Exception {
    try (var other = new TestServer()) {
      WebClient client = client("Headers:X-Key=k", "Cache:Store=" + cache);
      server.plan(status(302, "Location", "?page=2"), status(307, "Location", other.address()));
      assertThat(get(client, "a/b").body()).isEqualTo("200");
      get(client, other.address() + "/direct");
      assertThat(server.received.get(1).target()).isEqualTo("/a/b?page=2");
      assertThat(server.received).allMatch(request -> request.headers().containsKey("X-Key"));
      assertThat(other.received).hasSize(2).noneMatch(r -> r.headers().containsKey("X-Key"));
    }
  }

  @Test
  void aRedirectKeepsOrDropsTheBodyAsItsStatusSays() throws Exception {
    server.plan(status(307, "Location", "b"), status(303, "Location", "c d"));
    WebClient client = client();
    client.send(
        client.request("a").POST(BodyPublishers.ofString("x")).build(), BodyHandlers.ofString());
    assertThat(server.received)
        .map(request -> request.method() + request.target() + request.body())
        .containsExactly("POST/ax", "POST/bx", "GET/c%20d");
  }

  @Test
  void aRedirectThatLeadsNowhereIsReturnedAndALoopFails() throws Exception {
    WebClient client = client();
    server.plan(status(302), status(302, "Location", "mailto:a@example.com"));
    assertThat(get(client, "").body()).isEqualTo("302");
    assertThat(get(client, "").body()).isEqualTo("302");
    for (int i = 0; i < 11; i++) {
      server.plan(status(302, "Location", "/"));
    }
    assertThatThrownBy(() -> get(client, "")).hasMessageEndingWith("redirects more than 10 times.");
  }

  @Test
  void aCompressedBodyIsUnpacked() throws Exception {
    server.plan(
        exchange -> {
          exchange.getResponseHeaders().add("Content-Encoding", "gzip");
          exchange.sendResponseHeaders(200, 0);
          try (var zip = new GZIPOutputStream(exchange.getResponseBody())) {
            zip.write("Zoë".getBytes(UTF_8));
          }
        });
    assertThat(get(client(), "").body()).isEqualTo("Zoë");
  }

  @Test
  void eachNamedClientHasItsOwnSettings() {
    module.client("catalog");
    Container services =
        build(builder().setting("HTTP:CATALOG:BaseAddress", server.address() + "/c")).container();
    WebClient catalog = services.get(Key.of(WebClient.class).named("catalog"));
    WebClients clients = services.get(WebClients.class);
    assertThat(catalog.request("x").build().uri()).hasPath("/c/x");
    assertThat(clients.named("Catalog")).isSameAs(catalog);
    assertThat(clients.named("default")).isSameAs(services.get(WebClient.class));
    assertThatThrownBy(() -> clients.named("shop"))
        .hasMessage("There is no HTTP client \"shop\". The HttpModule has [catalog, Default].");
  }

  @Test
  void interceptorsRunInOrderAndMaySendAgain() throws Exception {
    module.client("Default", Renewing.class, Stamping.class);
    server.plan(status(401));
    WebClient client = clientWith(new AtomicInteger());
    assertThat(get(client, "").statusCode()).isEqualTo(200);
    assertThat(server.received)
        .map(request -> String.join("+", request.headers().get("X-Trail")))
        .containsExactly("old+stamp", "new+stamp");
  }

  @Test
  void nothingIsCreatedUntilFirstUse() throws Exception {
    module.client("Default", Renewing.class);
    var created = new AtomicInteger();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    WebClient client = clientWith(created, "Cache:Store=Disk");
    HttpRequest request = client.request("").build();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> !before.contains(thread) && thread.getName().contains("Selector"));
    assertThat(created).hasValue(0);
    assertThat(root).isEmptyDirectory();
    client.send(request, BodyHandlers.discarding());
    assertThat(created).hasValue(1);
  }

  @Test
  void badSettingsAndUnmetInterceptorsFailTheBuildWithoutShowingSecrets() {
    module.client("a", Renewing.class).client("b").client("c");
    assertThatThrownBy(
            builder("Headers:Authorization=Bearer\nhunter2", "Retry:MaxRetries=-1")
                    .setting("Http:a:Headers:Authorization", "Bearer\nhunter2")
                    .setting("Http:b:BaseAddress", "http://ada:hunter2@example.invalid")
                    .setting("Http:c:BaseAddress", "example.invalid/api")
                ::build)
        .hasMessageContainingAll(
            "MaxRetries cannot be negative",
            "The header Authorization is reserved, or holds a character",
            "BaseAddress cannot hold a user or password",
            "BaseAddress must be http://",
            "AtomicInteger")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void logsShowNoAuthorisationHeaderCookieOrQueryValue() throws Exception {
    server.plan(status(503, "Set-Cookie", "s=hunter2"), TestServer.hangUp(), TestServer.hangUp());
    WebClient client = client("Headers:Authorization=Bearer hunter2", "Headers:Cookie=s=hunter2");
    get(client, "a;session=hunter2?token={t}&hunter2", "hunter2");
    assertThat(log())
        .contains(
            "dev.buckler.http.default - GET " + server.address() + "/a;***?token=***&*** -> 503")
        .contains("failed after", "-> 200", "Authorization")
        .doesNotContain("hunter2");
  }

  private WebClient clientWith(AtomicInteger created, String... settings) {
    return build(builder(settings).services(s -> s.addInstance(AtomicInteger.class, created)))
        .container()
        .get(WebClient.class);
  }

  private static HttpRequest with(HttpRequest request, String mark) {
    return HttpRequest.newBuilder(request, (name, value) -> true).header("X-Trail", mark).build();
  }
}

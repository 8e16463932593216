package dev.buckler.http;

import static dev.buckler.http.TestServer.status;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CacheTest extends ClientFixture {
  private static final TestServer.Reply FRESH = status(203, "Cache-Control", "max-age=3600");

  @Test
  void aFreshResponseIsServedEvenWhileTheCircuitIsOpen() throws Exception {
    server.plan(FRESH, status(500));
    WebClient client = client("Cache:Store=Memory", "CircuitBreaker:Failures=1");
    get(client, "a");
    assertThatThrownBy(() -> get(client, "b")).isInstanceOf(CircuitOpenException.class);
    assertThat(get(client, "a").body()).isEqualTo("203");
    assertThat(server.received).hasSize(2);
  }

  @Test
  void aStaleResponseIsCheckedWithItsTag() throws Exception {
    server.plan(status(203, "Cache-Control", "no-cache", "ETag", "\"1\""), status(304));
    WebClient client = client("Cache:Store=Memory");
    get(client, "");
    assertThat(get(client, "").body()).isEqualTo("203");
    assertThat(server.received.get(1).headers().get("If-None-Match")).containsExactly("\"1\"");
  }

  @Test
  void oneUsersResponseIsNotServedToAnother() throws Exception {
    server.plan(FRESH);
    WebClient client = client("Cache:Store=Memory");
    assertThat(Stream.of("a", "a", "b").map(user -> getAs(client, user)))
        .containsExactly("203", "203", "200");
    assertThat(server.received).noneMatch(sent -> sent.headers().containsKey("Buckler-Identity"));
  }

  @Test
  void theDiskCacheOutlastsTheHostAndHoldsNoCredential() throws Exception {
    server.plan(FRESH);
    getAs(client("Cache:Store=Disk"), "hunter2");
    stopHosts();
    assertThat(getAs(client("Cache:Store=Disk"), "hunter2")).isEqualTo("203");
    stopHosts();
    try (Stream<Path> files = Files.list(root.resolve("cache/http/default"))) {
      for (Path file : files.toList()) {
        assertThat(file).content(ISO_8859_1).doesNotContain("hunter2");
      }
    }
  }

  @Test
  void aSecondCopyOfTheApplicationCachesInMemory() throws Exception {
    get(client("Cache:Store=Disk"), "");
    assertThat(get(client("Cache:Store=Disk"), "").statusCode()).isEqualTo(200);
    assertThat(log()).contains("The cache stays in memory");
  }

  private static String getAs(WebClient client, String user) {
    HttpRequest request = client.request("").header("Authorization", user).build();
    return client.sendAsync(request, BodyHandlers.ofString()).join().body();
  }
}

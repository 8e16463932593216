package dev.buckler.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.host.Host;
import dev.buckler.host.HostBuilder;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.Test;

/** The examples of docs/http.md. */
class ManualExamplesTest extends ClientFixture {
  static final class Catalog {
    private final WebClient client;

    @Inject
    Catalog(@Named("catalog") WebClient client) {
      this.client = client;
    }

    HttpResponse<String> search(String shelf, String text)
        throws IOException, InterruptedException {
      HttpRequest request = client.request("shelves/{shelf}?q={text}", shelf, text).build();
      return client.send(request, BodyHandlers.ofString());
    }
  }

  record Session(String token) {}

  record SignIn(Session session) implements Interceptor {
    @Override
    public <T> HttpResponse<T> intercept(HttpRequest request, Next<T> next)
        throws IOException, InterruptedException {
      return next.send(
          HttpRequest.newBuilder(request, (name, value) -> true)
              .setHeader("Authorization", "Bearer " + session.token())
              .build());
    }
  }

  @Test
  void theCatalogIsSearchedAsTheSignedInUser() throws Exception {
    HostBuilder builder = Host.builder("shop", Catalog.class).isolated(root);
    builder.configure(new HttpModule().client("catalog", SignIn.class));
    builder.setting("Http:Catalog:BaseAddress", server.address() + "/api");
    builder.services(services -> services.addInstance(Session.class, new Session("t")));

    build(builder).container().create(Catalog.class).search("a/b", "nuts & bolts");

    assertThat(server.received.get(0).target())
        .isEqualTo("/api/shelves/a%2Fb?q=nuts%20%26%20bolts");
    assertThat(server.received.get(0).headers().get("Authorization")).containsExactly("Bearer t");
  }
}

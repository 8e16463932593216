package dev.buckler.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.buckler.host.Host;
import dev.buckler.host.HostBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A server, hosts whose default client points at it, and what they log. */
@Timeout(60)
abstract class ClientFixture {
  final TestServer server = new TestServer();
  final HttpModule module = new HttpModule();
  @TempDir Path root;

  private final List<Host> hosts = new ArrayList<>();
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream console = System.err;

  @BeforeEach
  void captureLog() {
    System.setErr(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void stopEverything() {
    stopHosts();
    server.close();
    System.setErr(console);
  }

  /** Each setting is {@code Key=value}, within the default client's section. */
  HostBuilder builder(String... settings) {
    HostBuilder builder =
        Host.builder("http-test", getClass())
            .isolated(root)
            .configure(module)
            .setting("Logging:LogLevel:Default", "Trace")
            .setting("Http:Default:BaseAddress", server.address())
            .setting("Http:Default:Retry:Delay", "1ms");
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      builder.setting("Http:Default:" + pair[0], pair[1]);
    }
    return builder;
  }

  Host build(HostBuilder builder) {
    Host host = builder.build();
    hosts.add(host);
    return host;
  }

  WebClient client(String... settings) {
    return build(builder(settings)).container().get(WebClient.class);
  }

  void stopHosts() {
    hosts.forEach(Host::close);
  }

  String log() {
    return printed.toString(UTF_8);
  }

  static HttpResponse<String> get(WebClient client, String address, Object... values)
      throws IOException, InterruptedException {
    return client.send(client.request(address, values).build(), BodyHandlers.ofString());
  }
}

package dev.buckler.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A real server on loopback that gives the planned replies in turn, and then 200. */
final class TestServer implements AutoCloseable {
  interface Reply {
    void to(HttpExchange exchange) throws IOException, InterruptedException;
  }

  record Received(String method, String target, Headers headers, String body) {}

  final List<Received> received = new CopyOnWriteArrayList<>();
  final CountDownLatch firstRequest = new CountDownLatch(1);
  private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  TestServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  /** A reply whose body is its status. Headers are pairs of a name and a value. */
  static Reply status(int status, String... headers) {
    return exchange -> {
      for (int i = 0; i < headers.length; i += 2) {
        exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
      }
      exchange.sendResponseHeaders(status, status == 304 ? -1 : 3);
      if (status != 304) {
        exchange.getResponseBody().write(Integer.toString(status).getBytes(UTF_8));
      }
    };
  }

  static Reply stall() {
    return exchange -> new CountDownLatch(1).await();
  }

  static Reply stallInTheBody() {
    return exchange -> {
      exchange.sendResponseHeaders(200, 100);
      exchange.getResponseBody().write('x');
      exchange.getResponseBody().flush();
      stall().to(exchange);
    };
  }

  static Reply hangUp() {
    return HttpExchange::close;
  }

  void plan(Reply... planned) {
    replies.addAll(List.of(planned));
  }

  String address() {
    String host = server.getAddress().getAddress().getHostAddress();
    return "http://"
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + server.getAddress().getPort();
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = replies.poll();
      received.add(
          new Received(
              exchange.getRequestMethod(),
              exchange.getRequestURI().toString(),
              exchange.getRequestHeaders(),
              new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
      firstRequest.countDown();
      (reply != null ? reply : status(200)).to(exchange);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }
}

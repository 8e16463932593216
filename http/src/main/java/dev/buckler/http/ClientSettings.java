package dev.buckler.http;

import dev.buckler.host.settings.Default;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The section {@code Http:<name>}. */
record ClientSettings(
    Optional<URI> baseAddress,
    Map<String, String> headers,
    @Default("30s") Duration timeout,
    @Default("10s") Duration connectTimeout,
    Retry retry,
    Breaker circuitBreaker,
    Cache cache) {

  ClientSettings {
    if (baseAddress.isPresent()) {
      URI base = baseAddress.get();
      require(Addresses.isWeb(base), "BaseAddress must be http:// or https:// and a host name.");
      require(
          base.getRawUserInfo() == null,
          "BaseAddress cannot hold a user or password. Set an Authorization header.");
    }
    for (Map.Entry<String, String> header : headers.entrySet()) {
      requireSendable(header.getKey(), header.getValue());
    }
    requirePositive(timeout, "Timeout");
    requirePositive(connectTimeout, "ConnectTimeout");
  }

  record Retry(
      @Default("3") int maxRetries,
      @Default("500ms") Duration delay,
      @Default("30s") Duration maxDelay) {
    Retry {
      require(maxRetries >= 0, "MaxRetries cannot be negative.");
      requirePositive(delay, "Delay");
      require(maxDelay.compareTo(delay) >= 0, "MaxDelay cannot be shorter than Delay.");
    }
  }

  record Breaker(@Default("8") int failures, @Default("15s") Duration breakDuration) {
    Breaker {
      require(failures >= 0, "Failures cannot be negative.");
      requirePositive(breakDuration, "BreakDuration");
    }
  }

  record Cache(@Default("None") Store store, @Default("32") int maxMegabytes) {
    Cache {
      require(maxMegabytes > 0, "MaxMegabytes must be more than zero.");
    }
  }

  enum Store {
    NONE,
    MEMORY,
    DISK
  }

  /** The JDK's own refusal would quote the value. */
  private static void requireSendable(String name, String value) {
    try {
      HttpRequest.newBuilder().header(name, value.strip());
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException(
          "The header " + name + " is reserved, or holds a character that HTTP does not allow.");
    }
  }

  private static void requirePositive(Duration duration, String name) {
    if (duration.compareTo(Duration.ZERO) <= 0 || duration.toDays() > 365) {
      throw new IllegalArgumentException(name + " must be more than zero and at most a year.");
    }
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }
}

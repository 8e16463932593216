package dev.buckler.http;

import java.math.BigInteger;
import java.net.http.HttpHeaders;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/** Reads how long a server asks to be left alone. */
final class RetryAfter {
  private static final BigInteger LONGEST = BigInteger.valueOf(Integer.MAX_VALUE);

  private RetryAfter() {}

  /** A date is measured from the response's own, since the two machines' clocks may differ. */
  static Optional<Duration> of(HttpHeaders headers, Clock clock) {
    String text = headers.firstValue("Retry-After").orElse("").strip();
    if (text.matches("[0-9]+")) {
      return Optional.of(Duration.ofSeconds(new BigInteger(text).min(LONGEST).longValue()));
    }
    Instant now = headers.firstValue("Date").flatMap(RetryAfter::date).orElseGet(clock::instant);
    return date(text).map(then -> then.isAfter(now) ? Duration.between(now, then) : Duration.ZERO);
  }

  private static Optional<Instant> date(String text) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeException unreadable) {
      return Optional.empty();
    }
  }
}

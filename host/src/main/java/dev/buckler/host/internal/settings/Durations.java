package dev.buckler.host.internal.settings;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** Reads a duration with a unit, in ISO 8601, or as .NET writes a {@code TimeSpan}. */
final class Durations {
  private Durations() {}

  /** Reads stripped text. A bare number is refused: .NET would take it for days. */
  static Duration parse(String text) {
    if (text.startsWith("-")) {
      return unsigned(text.substring(1)).negated();
    }
    return unsigned(text);
  }

  private static Duration unsigned(String text) {
    if (text.startsWith("P") || text.startsWith("p")) {
      return Duration.parse(text);
    }
    return text.contains(":") ? timeSpan(text) : withUnit(text);
  }

  private static Duration withUnit(String text) {
    int end = text.length();
    while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    long millis =
        switch (text.substring(end).toLowerCase(Locale.ROOT)) {
          case "ms", "millisecond", "milliseconds" -> 1;
          case "s", "sec", "second", "seconds" -> 1_000;
          case "m", "min", "minute", "minutes" -> 60_000;
          case "h", "hour", "hours" -> 3_600_000;
          case "d", "day", "days" -> 86_400_000;
          default -> throw new IllegalArgumentException("no unit");
        };
    return times(text.substring(0, end).strip(), millis);
  }

  /** Reads {@code [days.]hours:minutes[:seconds[.fraction]]}. */
  private static Duration timeSpan(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length > 3 || parts[1].contains(".")) {
      throw new IllegalArgumentException("not a time span");
    }
    int dot = parts[0].indexOf('.');
    Duration days = dot < 0 ? Duration.ZERO : times(parts[0].substring(0, dot), 86_400_000);
    Duration hours = Duration.ofHours(Integer.parseUnsignedInt(parts[0].substring(dot + 1)));
    Duration minutes = times(parts[1], 60_000);
    Duration seconds = parts.length == 3 ? times(parts[2], 1_000) : Duration.ZERO;
    // .NET reads 24:00:00 as 24 days, which nobody means, so neither reading is safe.
    if (hours.toDays() > 0 || minutes.toHours() > 0 || seconds.toMinutes() > 0) {
      throw new IllegalArgumentException("a part is out of range");
    }
    return days.plus(hours).plus(minutes).plus(seconds);
  }

  private static Duration times(String number, long millis) {
    for (int i = 0; i < number.length(); i++) {
      if ("0123456789.".indexOf(number.charAt(i)) < 0 || i > 30) {
        throw new IllegalArgumentException("not a plain number");
      }
    }
    BigDecimal nanos = new BigDecimal(number).multiply(BigDecimal.valueOf(millis * 1_000_000));
    return Duration.ofNanos(nanos.longValueExact());
  }
}

package dev.buckler.host.internal.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** Prints a log entry on standard error, which leaves standard output to the program. */
final class ConsoleLine {
  private static final long MILLIS_PER_DAY = 86_400_000;

  private ConsoleLine() {}

  static void print(
      Level level, String logger, @Nullable String message, @Nullable Throwable failure) {
    var line = new StringBuilder();
    appendTime(line);
    line.append(' ').append(level).append(" ".repeat(6 - level.name().length()));
    line.append('[').append(Thread.currentThread().getName()).append("] ");
    // Indented, so that a line break in a user's text cannot pass for another entry.
    String text = String.valueOf(message).replace("\r\n", "\n").replace('\r', '\n');
    line.append(logger).append(" - ").append(text.replace("\n", "\n    "));
    if (failure != null) {
      var trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      line.append("\n    ").append(trace.toString().stripTrailing().replace("\n", "\n    "));
    }
    System.err.println(line);
  }

  /** By hand, because loading a date formatter would be felt at start-up. */
  private static void appendTime(StringBuilder line) {
    long now = System.currentTimeMillis();
    long millis = Math.floorMod(now + TimeZone.getDefault().getOffset(now), MILLIS_PER_DAY);
    line.append(Long.toString(100 + millis / 3_600_000), 1, 3).append(':');
    line.append(Long.toString(100 + millis / 60_000 % 60), 1, 3).append(':');
    line.append(Long.toString(100 + millis / 1000 % 60), 1, 3).append('.');
    line.append(Long.toString(1000 + millis % 1000), 1, 4);
  }
}

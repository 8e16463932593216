package dev.buckler.bench.run;

import java.util.List;
import java.util.Locale;

/** What a figure counts. */
public enum Unit {
  NANOSECONDS,
  BYTES;

  /** Three significant digits, in the multiple that suits {@code scale}. */
  String number(double value, double scale) {
    double scaled = value / Math.pow(1000, multiple(scale));
    boolean whole = scaled >= 100 || (this == BYTES && multiple(scale) == 0);
    int decimals = whole ? 0 : scaled >= 10 ? 1 : 2;
    return String.format(Locale.ROOT, "%." + decimals + "f", scaled);
  }

  String symbol(double scale) {
    List<String> symbols =
        this == BYTES ? List.of("B", "kB", "MB", "GB") : List.of("ns", "us", "ms", "s");
    return symbols.get(multiple(scale));
  }

  private static int multiple(double scale) {
    return scale < 1 ? 0 : Math.min(3, (int) Math.log10(scale) / 3);
  }
}

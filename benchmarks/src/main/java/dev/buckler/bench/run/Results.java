package dev.buckler.bench.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The forms in which a run's rows are written. */
public final class Results {
  private static final String LINE = "| %-36s | %-24s | %-24s | %7s | %-12s |%n";

  private Results() {}

  /** A Markdown table that also reads well in a terminal. */
  public static String table(List<Row> rows) {
    var table = new StringBuilder(LINE.formatted("Row", "Measured", "Beside", "Ratio", "At most"));
    table.append(LINE.formatted("", "", "", "", "").replace(' ', '-'));
    for (Row row : rows) {
      table.append(
          LINE.formatted(row.name(), row.measured(), row.beside(), ratio(row), verdict(row)));
    }
    return table.toString();
  }

  /** A {@code name<TAB>ratio} line for each row that has a target. */
  public static String ratios(List<Row> rows) {
    return rows.stream()
        .filter(row -> row.target().isPresent())
        .map(row -> row.name() + "\t" + ratio(row) + "\n")
        .collect(Collectors.joining());
  }

  /** Less than a byte for each operation is the harness's own, and gives no ratio. */
  private static String ratio(Row row) {
    return row.beside().median() < 1 && row.beside().unit() == Unit.BYTES
        ? ""
        : String.format(Locale.ROOT, "%.3f", row.ratio());
  }

  private static String verdict(Row row) {
    if (row.target().isEmpty()) {
      return "";
    }
    double target = row.target().getAsDouble();
    return target + (row.ratio() <= target ? " met" : " MISSED");
  }
}

package dev.buckler.bench.run;

import java.util.List;

/** The repeated measurements of one thing, in ascending order. */
public record Figure(Unit unit, List<Double> values) {
  public Figure {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("Nothing was measured");
    }
    values = values.stream().sorted().toList();
  }

  public double median() {
    return quantile(0.5);
  }

  private double quantile(double share) {
    double position = share * (values.size() - 1);
    double below = values.get((int) Math.floor(position));
    double above = values.get((int) Math.ceil(position));
    return below + (above - below) * (position - Math.floor(position));
  }

  /** The median, with the lower and upper quartile in brackets. */
  @Override
  public String toString() {
    double median = median();
    return "%s %s (%s-%s)"
        .formatted(
            unit.number(median, median),
            unit.symbol(median),
            unit.number(quantile(0.25), median),
            unit.number(quantile(0.75), median));
  }
}

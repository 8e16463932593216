package dev.buckler.bench.run;

import java.util.OptionalDouble;

/** One comparison. Its target, if it has one, is the highest ratio allowed. */
public record Row(String name, Figure measured, Figure beside, OptionalDouble target) {
  public Row(String name, Figure measured, Figure beside) {
    this(name, measured, beside, OptionalDouble.empty());
  }

  public Row atMost(double ratio) {
    return new Row(name, measured, beside, OptionalDouble.of(ratio));
  }

  public double ratio() {
    return measured.median() / beside.median();
  }
}

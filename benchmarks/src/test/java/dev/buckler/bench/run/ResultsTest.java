package dev.buckler.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ResultsTest {
  @Test
  void figureIsTheMedianWithItsQuartiles() {
    assertThat(nanos(9000, 1000, 3000, 2000, 4000)).hasToString("3.00 us (2.00-4.00)");
    assertThat(nanos(10, 20, 30, 40)).hasToString("25.0 ns (17.5-32.5)");
  }

  @Test
  void ratiosFileHasALineForEachRowWithATarget() {
    List<Row> rows =
        List.of(
            new Row("form/peer", nanos(1, 2, 90), nanos(8)).atMost(0.5),
            new Row("form/other", nanos(1), nanos(2)));

    assertThat(Results.ratios(rows)).isEqualTo("form/peer\t0.250\n");
  }

  @Test
  void tableSaysWhetherEachTargetIsMet() {
    var row = new Row("form/peer", nanos(3), nanos(2));

    assertThat(Results.table(List.of(row.atMost(1.5)))).contains("1.5 met");
    assertThat(Results.table(List.of(row.atMost(1.4)))).contains("1.4 MISSED");
  }

  @Test
  void rivalsTakeTurnsAndAnotherBeginsEachRound() throws Exception {
    List<String> calls = new ArrayList<>();
    var turns = new Turns<String>();
    for (String rival : List.of("a", "b")) {
      turns.add(
          rival,
          () -> {
            calls.add(rival);
            return calls.size();
          });
    }

    Figure first = turns.measure(2, Unit.NANOSECONDS).apply("a");

    assertThat(calls).containsExactly("a", "b", "b", "a");
    assertThat(first.values()).containsExactly(1.0, 4.0);
  }

  private static Figure nanos(double... values) {
    return new Figure(Unit.NANOSECONDS, DoubleStream.of(values).boxed().toList());
  }
}

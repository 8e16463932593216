package dev.buckler.bench.study;

import dev.buckler.bench.fixture.Layouts;
import dev.buckler.bench.fixture.Program;
import dev.buckler.bench.fixture.ServiceGraph;
import dev.buckler.bench.fixture.Wiring;
import dev.buckler.bench.run.Figure;
import dev.buckler.bench.run.Jmh;
import dev.buckler.bench.run.Jmh.Pace;
import dev.buckler.bench.run.Jmh.Rival;
import dev.buckler.bench.run.Lab;
import dev.buckler.bench.run.Library;
import dev.buckler.bench.run.Row;
import dev.buckler.bench.run.Turns;
import dev.buckler.bench.run.Unit;
import dev.buckler.bench.warm.Check;
import dev.buckler.bench.warm.GrowthBenchmark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Buckler beside itself: each job at ten times the size, over the job at its usual size. */
final class Growth {
  /** The large layout has ten times the code, and the compilers need about 14 seconds for it. */
  private static final Pace LAYOUT = new Pace(2, 20_000, 2000);

  private static final Pace LOOP = new Pace(2, 8000, 2000);
  private static final Pace BINDING = new Pace(2, 3000, 1600);

  private Growth() {}

  static List<Row> rows(Lab lab) throws Exception {
    var rows = new ArrayList<>(List.of(services(lab), layouts(lab)));
    rows.addAll(controls(lab));
    var binding = new Jmh(lab, BINDING);
    rows.addAll(warm("growth/bindings", binding, "bindNew", 1000));
    rows.addAll(warm("growth/old-bindings", binding, "bindOld", 1000));
    rows.addAll(warm("growth/old-javafx-bind", binding, "bindOldByHand", 1000));
    return rows;
  }

  private static Row services(Lab lab) throws Exception {
    int usual = lab.effort().choose(300, 12);
    var turns = new Turns<Integer>();
    for (int size : List.of(usual, 10 * usual)) {
      turns.add(size, ColdStarts.creation(lab, Wiring.BUCKLER, new ServiceGraph(size)));
    }
    Function<Integer, Figure> time = turns.measure(lab.effort().choose(15, 1), Unit.NANOSECONDS);
    return new Row("growth/services", time.apply(10 * usual), time.apply(usual));
  }

  private static List<Row> controls(Lab lab) throws Exception {
    var program = new Program(lab, "controls");
    int usual = lab.effort().choose(50, 10);
    Layouts.writeTo(program, 1, usual);
    Layouts.writeTo(program, 1, 10 * usual);
    Path jar = program.build(libraries(lab), lab.jars(Library.BUCKLER_PROCESSOR)).get(0);
    var rows = new ArrayList<>(warm("growth/controls", new Jmh(lab, LAYOUT, jar), "build", usual));
    rows.addAll(
        warm("growth/hand-written-controls", new Jmh(lab, LOOP, jar), "buildByHand", usual));
    return rows;
  }

  private static List<Row> warm(String name, Jmh jmh, String method, int usual) throws Exception {
    var small = new Rival(GrowthBenchmark.class, method, Map.of("size", usual));
    var large = new Rival(GrowthBenchmark.class, method, Map.of("size", 10 * usual));
    jmh.run(small, large);
    return List.of(
        new Row(name, large.time(), small.time()),
        new Row(name + "-allocation", large.allocation(), small.allocation()));
  }

  private static Row layouts(Lab lab) throws Exception {
    int usual = lab.effort().choose(50, 1);
    var turns = new Turns<Integer>();
    for (int count : List.of(usual, 10 * usual)) {
      var program = new Program(lab, "layouts-" + count);
      Layouts.writeTo(program, count, 20);
      turns.add(
          count,
          () -> {
            long nanos = program.compile(libraries(lab), lab.jars(Library.BUCKLER_PROCESSOR));
            long built =
                program.classFiles().stream().filter(name -> name.endsWith("Layout.class")).count();
            Check.same("The number of layout classes", (long) count, built);
            return nanos;
          });
    }
    Function<Integer, Figure> time = turns.measure(lab.effort().choose(3, 1), Unit.NANOSECONDS);
    return new Row("growth/layouts", time.apply(10 * usual), time.apply(usual));
  }

  private static List<Path> libraries(Lab lab) {
    return lab.jars(Library.JAVAFX, Library.BUCKLER);
  }
}

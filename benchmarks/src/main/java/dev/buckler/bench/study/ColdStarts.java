package dev.buckler.bench.study;

import dev.buckler.bench.fixture.Program;
import dev.buckler.bench.fixture.ServiceGraph;
import dev.buckler.bench.fixture.Wiring;
import dev.buckler.bench.form.FirstFrame;
import dev.buckler.bench.run.Command;
import dev.buckler.bench.run.Figure;
import dev.buckler.bench.run.Lab;
import dev.buckler.bench.run.Library;
import dev.buckler.bench.run.Row;
import dev.buckler.bench.run.Turns;
import dev.buckler.bench.run.Unit;
import dev.buckler.bench.warm.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** What a fresh JVM does once, timed from the launch of its process. */
final class ColdStarts {
  private static final String FORM = "dev/buckler/bench/form/";

  private ColdStarts() {}

  static List<Row> container(Lab lab) throws Exception {
    var graph = new ServiceGraph(lab.effort().choose(300, 40));
    var turns = new Turns<Wiring>();
    for (Wiring wiring : Wiring.values()) {
      turns.add(wiring, creation(lab, wiring, graph));
    }
    Function<Wiring, Figure> time = turns.measure(lab.effort().choose(21, 1), Unit.NANOSECONDS);
    Figure buckler = time.apply(Wiring.BUCKLER);
    return List.of(
        new Row("container-start/hand-written", buckler, time.apply(Wiring.HAND_WRITTEN))
            .atMost(1.5),
        new Row("container-start/guice", buckler, time.apply(Wiring.GUICE)).atMost(0.25),
        new Row("container-start/avaje", buckler, time.apply(Wiring.AVAJE)).atMost(1.0),
        new Row("container-start/spring", buckler, time.apply(Wiring.SPRING)),
        new Row("container-start/dagger", buckler, time.apply(Wiring.DAGGER)),
        new Row(
            "container-start/floor-guice",
            time.apply(Wiring.HAND_WRITTEN),
            time.apply(Wiring.GUICE)));
  }

  /** Builds the program now. Each call of the result runs it, and checks what it created. */
  static Callable<Long> creation(Lab lab, Wiring wiring, ServiceGraph graph) throws Exception {
    Command command = lab.java(wiring.build(lab, graph), Wiring.MAIN);
    List<String> expected = List.of(Long.toString(graph.checksum()));
    return () -> {
      Command.Outcome outcome = command.run();
      Check.same("The checksum from " + wiring, expected, outcome.lines());
      return outcome.nanosToExit();
    };
  }

  static List<Row> firstFrame(Lab lab) throws Exception {
    var graph = new ServiceGraph(50);
    Command plain =
        lab.java(
            app(lab, "plain", graph).build(lab.jars(Library.JAVAFX), List.of()),
            "dev.buckler.bench.form.plain.PlainApp",
            Long.toString(graph.checksum()));
    Command buckler =
        lab.java(
            app(lab, "buckler", graph)
                .build(
                    lab.jars(Library.JAVAFX, Library.BUCKLER), lab.jars(Library.BUCKLER_PROCESSOR)),
            "dev.buckler.bench.form.buckler.BucklerApp");
    Command mvvmfx =
        lab.java(
            app(lab, "mvvmfx", graph)
                .build(
                    lab.jars(
                        Library.JAVAFX,
                        Library.FXML,
                        Library.MVVMFX,
                        Library.GUICE,
                        Library.SIMPLE_LOGGER),
                    List.of()),
            "dev.buckler.bench.form.mvvmfx.MvvmfxApp");

    List<String> scene = plain.run().lines(); // this also unpacks JavaFX's native libraries
    Check.same("The first line", FirstFrame.RENDERED, scene.get(0));
    Check.same("The number of controls", 50, scene.size() - 1);
    var turns = new Turns<Command>();
    for (Command app : List.of(plain, buckler, mvvmfx)) {
      turns.add(
          app,
          () -> {
            Command.Outcome outcome = app.run();
            Check.same("The scene of " + app, scene, outcome.lines());
            Check.same(
                "Whether it logged: " + app,
                !app.equals(plain),
                Files.readString(app.errors()).contains("Starting"));
            return outcome.nanosToFirstLine();
          });
    }
    Function<Command, Figure> time = turns.measure(lab.effort().choose(19, 1), Unit.NANOSECONDS);
    return List.of(
        new Row("first-frame/hand-written", time.apply(buckler), time.apply(plain)).atMost(1.15),
        new Row("first-frame/mvvmfx-guice", time.apply(buckler), time.apply(mvvmfx)).atMost(0.7),
        new Row("first-frame/floor-mvvmfx-guice", time.apply(plain), time.apply(mvvmfx)));
  }

  /** One version of the form as a program of its own, so that it finds no other's classes. */
  private static Program app(Lab lab, String version, ServiceGraph graph) throws IOException {
    var program = new Program(lab, "app-" + version);
    Path main = lab.project().resolve("benchmarks/src/main");
    program.copy(main.resolve("resources"), path -> true);
    program.copy(
        main.resolve("java"),
        path ->
            path.matches(FORM + "(" + version + "/)?\\w+\\.java")
                && !path.endsWith("/Directory.java"));
    if (!version.equals("plain")) {
      graph.writeTo(program, Wiring.SINGLETON, Wiring.INJECT);
    }
    return program;
  }
}

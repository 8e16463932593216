package dev.buckler.bench.study;

import dev.buckler.bench.fixture.Program;
import dev.buckler.bench.run.Figure;
import dev.buckler.bench.run.Lab;
import dev.buckler.bench.run.Library;
import dev.buckler.bench.run.Row;
import dev.buckler.bench.run.Turns;
import dev.buckler.bench.run.Unit;
import dev.buckler.bench.warm.Check;
import dev.buckler.bench.warm.Footprint;
import dev.buckler.bench.warm.Pages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What Buckler costs besides running time: heap, and time in the compiler. */
final class Resources {
  private Resources() {}

  static List<Row> memory(Lab lab) throws Exception {
    Figure page = held(lab, "page", Pages.Peer.BUCKLER);
    return List.of(
        new Row(
            "memory/binding-javafx-bind",
            held(lab, "binding", Pages.Peer.BUCKLER),
            held(lab, "binding", Pages.Peer.HAND_WRITTEN)),
        new Row("memory/page-hand-written", page, held(lab, "page", Pages.Peer.HAND_WRITTEN)),
        new Row("memory/page-mvvmfx-guice", page, held(lab, "page", Pages.Peer.MVVMFX_GUICE)));
  }

  private static Figure held(Lab lab, String what, Pages.Peer peer) throws Exception {
    List<String> words = new ArrayList<>(Footprint.JVM_FLAGS);
    words.addAll(
        List.of(Footprint.class.getName(), what, peer.name(), "" + lab.effort().choose(7, 1)));
    List<String> trials = lab.java(lab.warmClassPath(), words.toArray(String[]::new)).run().lines();
    return new Figure(Unit.BYTES, trials.stream().map(Double::valueOf).toList());
  }

  /** Compiles the sample with the processor, and without it but with the sources that it writes. */
  static List<Row> sampleBuild(Lab lab) throws Exception {
    List<Path> libraries = lab.librariesOf("sample");
    List<Path> processor = lab.jars(Library.BUCKLER_PROCESSOR);
    Program processed = sample(lab, "sample-processed");
    processed.compile(libraries, processor);
    Program given = sample(lab, "sample-given");
    given.copy(processed.generatedSources(), path -> true);
    Function<Program, Figure> time =
        new Turns<Program>()
            .add(processed, () -> processed.compile(libraries, processor))
            .add(given, () -> given.compile(libraries, List.of()))
            .measure(lab.effort().choose(3, 1), Unit.NANOSECONDS);
    Check.same("The sample's classes", processed.classFiles(), given.classFiles());
    return List.of(
        new Row("build/sample-without-processor", time.apply(processed), time.apply(given)));
  }

  private static Program sample(Lab lab, String name) throws IOException {
    var program = new Program(lab, name);
    Path main = lab.project().resolve("sample/src/main");
    program.copy(main.resolve("java"), path -> !path.equals("module-info.java"));
    program.copy(main.resolve("resources"), path -> true);
    return program;
  }
}

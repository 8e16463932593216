package dev.buckler.bench.run;

import dev.buckler.bench.warm.FxExecutor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs rival benchmarks with JMH, one fork of each in turn, and pools their iterations. */
public final class Jmh {
  private static final int ITERATIONS = 4;

  /** A heap that is still growing would have a short run time the system's page faults. */
  private static final List<String> HEAP = List.of("-Xms1g", "-Xmx1g", "-Xmn64m");

  /** The forks for each rival, and the milliseconds of warming and of measuring in each. */
  public record Pace(int forks, int warming, int measuring) {
    /** For work of a few methods, whose time differs from fork to fork. */
    public static final Pace SHORT = new Pace(5, 1200, 800);

    /** For work that runs so much code that the compilers need longer. */
    public static final Pace LONG = new Pace(3, 5000, 1600);

    private static final Pace SMOKE = new Pace(1, 0, 40);
  }

  /** A benchmark method with values for its parameters, and its figures once it has run. */
  public static final class Rival {
    private final String method;
    private final Map<String, ?> parameters;
    private final List<Double> nanos = new ArrayList<>();
    private final List<Double> bytes = new ArrayList<>();

    public Rival(Class<?> type, String method, Map<String, ?> parameters) {
      this.method = type.getName() + "." + method;
      this.parameters = parameters;
    }

    public Figure time() {
      return new Figure(Unit.NANOSECONDS, nanos);
    }

    public Figure allocation() {
      return new Figure(Unit.BYTES, bytes);
    }
  }

  private final Lab lab;
  private final Pace pace;
  private final List<Path> classPath;

  public Jmh(Lab lab, Pace pace, Path... moreJars) {
    this.lab = lab;
    this.pace = lab.effort() == Effort.FULL ? pace : Pace.SMOKE;
    classPath = Stream.concat(lab.warmClassPath().stream(), Stream.of(moreJars)).toList();
  }

  public void run(Rival... rivals) throws IOException, RunnerException {
    for (int fork = 0; fork < pace.forks; fork++) {
      for (int i = 0; i < rivals.length; i++) {
        fork(rivals[(i + fork) % rivals.length]);
      }
    }
  }

  /** Runs one benchmark whose iterations do the work of each of the rivals in turn. */
  public void runTogether(Rival... rivals) throws IOException, RunnerException {
    for (int fork = 0; fork < pace.forks; fork++) {
      fork(rivals);
    }
  }

  private void fork(Rival... inTurn) throws IOException, RunnerException {
    Rival rival = inTurn[0];
    List<String> flags = new ArrayList<>(lab.jvmFlags());
    flags.addAll(HEAP);
    flags.addAll(
        List.of("-Djmh.executor=CUSTOM", "-Djmh.executor.class=" + FxExecutor.class.getName()));
    Path log = lab.output().resolve("jmh.txt");
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(rival.method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs(flags.toArray(String[]::new))
            .warmupIterations(pace.warming == 0 ? 0 : ITERATIONS * inTurn.length)
            .warmupTime(TimeValue.milliseconds(pace.warming / ITERATIONS))
            .measurementIterations((pace.warming == 0 ? 1 : ITERATIONS) * inTurn.length)
            .measurementTime(TimeValue.milliseconds(pace.measuring / ITERATIONS))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output(log.toString());
    rival.parameters.forEach((name, value) -> options.param(name, value.toString()));
    // JMH gives its forks the class path that this property names.
    System.setProperty("java.class.path", Lab.joined(classPath));
    try {
      var result = new Runner(options.build()).runSingle().getAggregatedResult();
      int turn = 0;
      for (IterationResult iteration : result.getIterationResults()) {
        Rival timed = inTurn[turn++ % inTurn.length];
        timed.nanos.add(iteration.getPrimaryResult().getScore());
        var allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        timed.bytes.add(allocated == null ? 0 : allocated.getScore());
      }
    } catch (RunnerException failed) {
      throw new RunnerException(Files.readString(log), failed);
    }
  }
}

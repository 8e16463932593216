package dev.buckler.bench.run;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a run finds the project and its libraries, and keeps what it makes. */
public record Lab(Path project, Path output, Effort effort) {
  /** The jars of these libraries, from those that Maven resolved for the benchmarks. */
  public List<Path> jars(Library... libraries) {
    List<Path> all = librariesOf("benchmarks");
    return Stream.of(libraries)
        .flatMap(library -> all.stream().filter(library::includes))
        .distinct()
        .toList();
  }

  /** The dependencies of a module, which {@code scripts/bench} has had Maven list. */
  public List<Path> librariesOf(String module) {
    try {
      String path = Files.readString(project.resolve(module).resolve("target/libraries.txt"));
      return Stream.of(path.strip().split(File.pathSeparator)).map(Path::of).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** This module's classes, followed by all that the warm benchmarks use. */
  public List<Path> warmClassPath() {
    List<Path> path = new ArrayList<>(List.of(project.resolve("benchmarks/target/classes")));
    path.addAll(
        jars(
            Library.JMH,
            Library.JAVAFX,
            Library.FXML,
            Library.BUCKLER,
            Library.MVVMFX,
            Library.GUICE,
            Library.SPRING,
            Library.DAGGER));
    return path;
  }

  /** The flags of every measured JVM. Its compilers and collector keep their defaults. */
  public List<String> jvmFlags() {
    return List.of(
        "-Dglass.platform=Monocle",
        "-Dmonocle.platform=Headless",
        "-Dprism.order=sw",
        "-Duser.home=" + output.resolve("home"));
  }

  /** The command that runs {@code mainAndArguments} in a fresh JVM. */
  public Command java(List<Path> classPath, String... mainAndArguments) {
    List<String> words = new ArrayList<>(jvmFlags());
    words.addAll(List.of("-cp", joined(classPath)));
    words.addAll(List.of(mainAndArguments));
    return new Command("java", words, output.resolve("stderr.txt"));
  }

  /** Returns an empty folder of this name for the run's own files. */
  public Path freshFolder(String name) throws IOException {
    Path folder = output.resolve("work").resolve(name);
    if (Files.exists(folder)) {
      try (Stream<Path> old = Files.walk(folder)) {
        for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    return Files.createDirectories(folder);
  }

  public static String joined(List<Path> path) {
    return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}

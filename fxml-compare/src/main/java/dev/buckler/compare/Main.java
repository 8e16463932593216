package dev.buckler.compare;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;

/** Compares compiled layouts with what FXMLLoader makes of the same files. */
public final class Main {
  private static final String USAGE =
      """
      Usage: scripts/fxml-compare [--class-path PATH] DIR

      Compiles each .fxml file under DIR, builds it, and compares the result with FXMLLoader's.
      PATH holds the custom controls that the files use. Exits with 0 if no file differs or is
      refused, and with 1 otherwise.""";

  private Main() {}

  /** Runs the tool and ends the JVM. */
  public static void main(String[] arguments) {
    int status = run(List.of(arguments), System.out, System.err);
    Platform.exit();
    System.exit(status);
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.println(USAGE);
      return 0;
    }
    List<Path> classPath = new ArrayList<>();
    List<String> folders = new ArrayList<>();
    try {
      for (var rest = new ArrayDeque<>(arguments); !rest.isEmpty(); ) {
        String argument = rest.remove();
        if (List.of("--class-path", "--classpath", "-classpath", "-cp").contains(argument)
            && !rest.isEmpty()) {
          classPath.addAll(entries(rest.remove()));
        } else {
          folders.add(argument);
        }
      }
      if (folders.size() != 1 || !Files.isDirectory(Path.of(folders.get(0)))) {
        err.println(folders.size() == 1 ? folders.get(0) + " is not a folder." : USAGE);
        return 2;
      }
      return report(Comparison.of(Path.of(folders.get(0)), classPath), out);
    } catch (IOException | UncheckedIOException e) {
      err.println("Cannot compare: " + e);
      return 2;
    }
  }

  /** The entries of a class path, in which {@code lib/*} stands for the jars in a folder. */
  private static List<Path> entries(String classPath) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
        }
      } else if (!entry.isEmpty()) {
        entries.add(Path.of(entry).toRealPath());
      }
    }
    return entries;
  }

  private static int report(Map<String, Outcome> outcomes, PrintStream out) {
    outcomes.forEach(
        (file, outcome) -> {
          if (outcome.kind() != Outcome.Kind.SAME) {
            out.println(outcome.kind().word() + ": " + file);
            outcome.reasons().forEach(reason -> out.println("  " + reason));
          }
        });
    List<Outcome.Kind> kinds = outcomes.values().stream().map(Outcome::kind).toList();
    out.println(
        Stream.of(Outcome.Kind.values())
            .map(kind -> Collections.frequency(kinds, kind) + " " + kind.word())
            .collect(Collectors.joining(", ")));
    return kinds.contains(Outcome.Kind.DIFFERENT) || kinds.contains(Outcome.Kind.REFUSED) ? 1 : 0;
  }
}

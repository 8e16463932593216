package dev.buckler.bench.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One of the JDK's tools with its arguments, and the file for its standard error. */
public record Command(String tool, List<String> arguments, Path errors) {
  private static final int MINUTES_ALLOWED = 5;

  /** What a process printed, and how long it took from its launch. */
  public record Outcome(List<String> lines, long nanosToFirstLine, long nanosToExit) {}

  /** Runs the process to its end. It fails unless the status is 0. */
  public Outcome run() throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(arguments);
    words.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    var builder = new ProcessBuilder(words).redirectError(errors.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    var unused =
        process
            .onExit()
            .orTimeout(MINUTES_ALLOWED, TimeUnit.MINUTES)
            .exceptionally(stuck -> process.destroyForcibly());
    List<String> lines = new ArrayList<>();
    long firstLine;
    try (BufferedReader output = process.inputReader()) {
      String line = output.readLine();
      firstLine = System.nanoTime();
      for (; line != null; line = output.readLine()) {
        lines.add(line);
      }
    }
    int status = process.waitFor();
    long exit = System.nanoTime();
    if (status != 0) {
      throw new IllegalStateException(
          "%s ended with status %d:%n%s%n%s"
              .formatted(
                  String.join(" ", words),
                  status,
                  String.join("\n", lines),
                  Files.readString(errors)));
    }
    return new Outcome(lines, firstLine - start, exit - start);
  }
}

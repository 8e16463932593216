package dev.buckler.bench;

import dev.buckler.bench.run.Effort;
import dev.buckler.bench.run.Lab;
import dev.buckler.bench.run.Results;
import dev.buckler.bench.run.Row;
import dev.buckler.bench.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What {@code scripts/bench} runs. The arguments are the project's folder, then the script's. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    List<String> asked = new ArrayList<>(List.of(args).subList(1, args.length));
    Effort effort = asked.remove("--smoke") ? Effort.SMOKE : Effort.FULL;
    // A row is measured together with the others of its group.
    List<String> groups = asked.stream().map(name -> name.replaceFirst("/.*", "")).toList();
    Map<String, Study> studies = Study.all();
    for (String group : groups) {
      if (!studies.containsKey(group)) {
        System.err.println(
            "There is no group \"" + group + "\". The groups are " + studies.keySet() + ".");
        System.err.println("Usage: scripts/bench [--smoke] [ROW or GROUP]...");
        System.exit(2);
      }
    }
    if (!groups.isEmpty()) {
      studies.keySet().retainAll(groups);
    }

    Path project = Path.of(args[0]);
    Path output = project.resolve(effort == Effort.FULL ? "target/bench" : "target/bench-smoke");
    var lab = new Lab(project, Files.createDirectories(output), effort);
    Files.deleteIfExists(
        output.resolve("ratios.tsv")); // a failed run must not leave an older one's
    List<Row> rows = new ArrayList<>();
    for (var study : studies.entrySet()) {
      System.err.print("Measuring " + study.getKey() + " ... ");
      long start = System.nanoTime();
      rows.addAll(study.getValue().run(lab));
      System.err.println(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s");
    }
    if (effort == Effort.SMOKE) {
      System.out.println("All " + rows.size() + " rows ran, and their results were right.");
      return;
    }
    String report = machine() + "\n\n" + Results.table(rows);
    System.out.print(report);
    Files.writeString(output.resolve("report.md"), report);
    Files.writeString(output.resolve("ratios.tsv"), Results.ratios(rows));
  }

  private static String machine() {
    return "Java %s on %s %s, %d processors. Medians, with the quartiles in brackets."
        .formatted(
            Runtime.version(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors());
  }
}

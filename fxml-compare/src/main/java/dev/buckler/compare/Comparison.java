package dev.buckler.compare;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;

/** Takes each FXML file under a folder through FXMLLoader and through the processor. */
final class Comparison {
  private Comparison() {}

  /** The outcome for each file, by its path from the folder. The folder is only read. */
  static Map<String, Outcome> of(Path folder, List<Path> classPath) throws IOException {
    Map<String, Outcome> outcomes = new TreeMap<>();
    try (Workspace workspace = new Workspace(folder)) {
      for (var group : workspace.layoutsByRoot().entrySet()) {
        compare(group.getKey(), group.getValue(), workspace.newFolder(), classPath)
            .forEach((file, outcome) -> outcomes.put(workspace.nameOf(file), outcome));
      }
    }
    return outcomes;
  }

  /** Compares the files under one root of resources, which also takes the compiled classes. */
  private static Map<Path, Outcome> compare(
      Path root, List<Path> files, Path scratch, List<Path> classPath) throws IOException {
    List<URL> urls = new ArrayList<>(List.of(root.toUri().toURL()));
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    Map<Path, Outcome> outcomes = new HashMap<>();
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Comparison.class.getClassLoader())) {
      StockLoader stock = new StockLoader(loader);
      Map<Path, Object> loaded = new LinkedHashMap<>();
      for (Path file : files) {
        try {
          loaded.put(file, FxThread.call(loader, () -> stock.load(file)));
        } catch (ExecutionException e) {
          outcomes.put(file, Outcome.of(Outcome.Kind.SKIPPED, e));
        }
      }
      CompiledLayouts compiled =
          new CompiledLayouts(root, scratch, classPath, loaded.keySet(), stock.keys());
      loaded.forEach(
          (file, expected) -> outcomes.put(file, outcome(file, expected, compiled, loader)));
    }
    return outcomes;
  }

  private static Outcome outcome(
      Path file, Object expected, CompiledLayouts compiled, ClassLoader loader) {
    if (!compiled.errors(file).isEmpty()) {
      return new Outcome(Outcome.Kind.REFUSED, compiled.errors(file));
    }
    try {
      CompiledLayouts.Built built = FxThread.call(loader, () -> compiled.build(file, loader));
      // In a later turn, so that what the controls have put off is done on both sides.
      List<String> differences =
          FxThread.call(
              loader,
              () -> {
                try {
                  return Graphs.differences(expected, built.root());
                } finally {
                  built.view().close();
                }
              });
      return new Outcome(
          differences.isEmpty() ? Outcome.Kind.SAME : Outcome.Kind.DIFFERENT, differences);
    } catch (ExecutionException e) {
      return Outcome.of(Outcome.Kind.DIFFERENT, e);
    }
  }
}

package dev.buckler.processor.inject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.inject.Services;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;

/** A user's project in a temporary folder, compiled by the real compiler with all lint on. */
public final class Project {
  private static final String IMPORTS =
      "import dev.buckler.inject.*; import jakarta.inject.*; import java.util.*;";
  private static final Pattern PACKAGE = Pattern.compile("\\Apackage [\\w.]+;");

  private final Path root;
  private final List<Path> changed = new ArrayList<>();
  private final List<Path> dependencies = new ArrayList<>();
  private final List<Processor> others = new ArrayList<>();
  private boolean outputOnClassPath = true;

  public Project(Path root) {
    this.root = root;
  }

  /** Writes a source with the usual imports added to its first line. */
  public Project source(String path, String text) {
    Matcher start = PACKAGE.matcher(text);
    String imported = start.find() ? start.replaceFirst("$0 " + IMPORTS) : IMPORTS + text;
    return verbatim(path, imported);
  }

  Project verbatim(String path, String text) {
    try {
      Path file = root.resolve("src").resolve(path);
      Files.createDirectories(file.getParent());
      changed.add(Files.writeString(file, text));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Project dependingOn(Path classesOrJar) {
    dependencies.add(classesOrJar);
    return this;
  }

  public Project withProcessor(Processor other) {
    others.add(other);
    return this;
  }

  Project withoutOutputOnClassPath() {
    outputOnClassPath = false;
    return this;
  }

  public Path classes() {
    return root.resolve("classes");
  }

  /** Compiles what was written since the last time, which must give no error or warning. */
  public Project build() {
    assertThat(diagnostics()).isEmpty();
    return this;
  }

  Project buildWithoutProcessor() {
    assertThat(compile(List.of("-proc:none", "-cp", classPath()))).isEmpty();
    return this;
  }

  Project buildAsModule() {
    assertThat(compile(List.of("--module-path", join(modulePath())))).isEmpty();
    return this;
  }

  /** Compiles, and returns each diagnostic as its line and message. */
  public List<String> diagnostics() {
    return compile(List.of("-cp", classPath()));
  }

  List<String> diagnosticsWithOnly(Path... classPath) {
    return compile(List.of("-cp", join(List.of(classPath))));
  }

  private List<String> compile(List<String> pathOptions) {
    JavaCompiler javac = javax.tools.ToolProvider.getSystemJavaCompiler();
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    try (var files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> options = new ArrayList<>(pathOptions);
      options.addAll(List.of("-Xlint:all,-processing,-path", "-implicit:none"));
      options.addAll(List.of("-d", Files.createDirectories(classes()).toString()));
      options.addAll(List.of("-s", Files.createDirectories(root.resolve("generated")).toString()));
      var task =
          javac.getTask(
              null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(changed));
      task.setProcessors(
          Stream.concat(Stream.of(new ServiceProcessor()), others.stream()).toList());
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    changed.clear();
    return diagnostics.getDiagnostics().stream()
        .map(each -> each.getLineNumber() + ": " + each.getMessage(Locale.ROOT))
        .toList();
  }

  Path jar() {
    Path jar = root.resolve(root.getFileName() + ".jar");
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", classes().toString(), ".");
    assertThat(status).isZero();
    return jar;
  }

  /** Returns the text of each generated source, by its path. */
  Map<String, String> generated() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    Path folder = root.resolve("generated");
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return sources;
  }

  /** Calls {@code static Object run(Services)} of a compiled class, in a loader of its own. */
  public Object run(String className) throws Exception {
    List<URL> urls = new ArrayList<>(List.of(classes().toUri().toURL()));
    for (Path dependency : dependencies) {
      urls.add(dependency.toUri().toURL());
    }
    try (var loader = new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader())) {
      var run = loader.loadClass(className).getDeclaredMethod("run", Services.class);
      run.setAccessible(true);
      return run.invoke(null, new Services(loader));
    }
  }

  /** Returns the container's modules and this project's dependencies. */
  List<Path> modulePath() {
    return Stream.concat(
            Stream.of(
                    Services.class,
                    jakarta.inject.Inject.class,
                    org.jspecify.annotations.NullMarked.class)
                .map(Project::locationOf),
            dependencies.stream())
        .toList();
  }

  static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private String classPath() {
    List<Path> entries = new ArrayList<>(dependencies);
    if (outputOnClassPath) {
      entries.add(0, classes());
    }
    Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .forEach(entry -> entries.add(Path.of(entry)));
    return join(entries);
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}

package dev.buckler.compare;

import dev.buckler.processor.layout.LayoutProcessor;
import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import dev.buckler.viewmodel.text.AppLocale;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Group;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Writes a view for each file, and compiles it with the real processor and the real compiler. */
final class CompiledLayouts {
  private static final String PACKAGE = "fxmlcompare";
  private static final Pattern VIEW_NAME = Pattern.compile("(View\\d+)(Layout)?\\.java$");

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final Path root;
  private final Path scratch;
  private final String classPath;
  private final Map<Path, String> views = new LinkedHashMap<>();
  private final Map<String, List<String>> errors = new HashMap<>();

  CompiledLayouts(
      Path root, Path scratch, List<Path> libraries, Collection<Path> files, Set<String> keys)
      throws IOException {
    this.root = root;
    this.scratch = scratch;
    classPath =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path")),
                libraries.stream().map(Path::toString))
            .collect(Collectors.joining(File.pathSeparator));
    writeBundle(keys);
    for (Path file : files) {
      views.put(file, "View" + views.size());
      writeView(file);
    }
    compile(List.of("-proc:only"), List.of(""));
    // One error stops javac from writing any class, so it runs again without the files at fault.
    int failed;
    do {
      failed = errors.size();
      compile(List.of("-proc:none"), List.of("", "Layout"));
    } while (errors.size() > failed);
  }

  List<String> errors(Path file) {
    return errors.getOrDefault(views.get(file), List.of());
  }

  /** A layout's root, whose bindings live until the view is closed. */
  record Built(Object root, Mounted view) {}

  Built build(Path file, ClassLoader loader) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(PACKAGE + "." + views.get(file) + "Layout");
    List<Object> roots = new ArrayList<>();
    View<Object> view =
        bind -> {
          roots.add(rootOf(type, bind));
          return new Group();
        };
    List<Throwable> failures = new ArrayList<>();
    Mounted mounted =
        Views.mount(
            view,
            new Object(),
            (where, failure) -> failures.add(failure),
            new AppLocale(Locale.ROOT));
    if (!failures.isEmpty()) {
      mounted.close();
      throw new IllegalStateException(failures.get(0));
    }
    return new Built(roots.get(0), mounted);
  }

  private static Object rootOf(Class<?> layout, Object bind) {
    try {
      Constructor<?> constructor = layout.getDeclaredConstructors()[0];
      List<Object> arguments = new ArrayList<>(List.of(bind));
      for (int i = 1; i < constructor.getParameterCount(); i++) {
        arguments.add(constructor.getParameterTypes()[i].getConstructor().newInstance());
      }
      constructor.setAccessible(true);
      var root = layout.getDeclaredMethod("root");
      root.setAccessible(true);
      return root.invoke(constructor.newInstance(arguments.toArray()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void writeBundle(Set<String> keys) throws IOException {
    Properties texts = new Properties();
    keys.forEach(key -> texts.setProperty(key, key));
    try (OutputStream out =
        Files.newOutputStream(
            Files.createDirectories(root.resolve(PACKAGE)).resolve("messages.properties"))) {
      texts.store(out, null);
    }
  }

  private void writeView(Path file) throws IOException {
    String path = "/" + root.relativize(file).toString().replace(File.separatorChar, '/');
    Files.writeString(
        Files.createDirectories(scratch.resolve(PACKAGE)).resolve(views.get(file) + ".java"),
        """
        package %s;

        @dev.buckler.view.Layout("%s")
        public class %s implements dev.buckler.view.View<Object> {
          public javafx.scene.Node build(dev.buckler.view.Binder<Object> bind) { return null; }
        }
        """
            .formatted(
                PACKAGE,
                path.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"),
                views.get(file)));
  }

  private void compile(List<String> mode, List<String> suffixes) throws IOException {
    List<Path> sources =
        views.values().stream()
            .filter(view -> !errors.containsKey(view))
            .flatMap(
                view ->
                    suffixes.stream()
                        .map(suffix -> scratch.resolve(PACKAGE).resolve(view + suffix + ".java")))
            .toList();
    if (sources.isEmpty()) {
      return;
    }
    List<String> options = new ArrayList<>(mode);
    options.addAll(
        List.of(
            "-cp",
            classPath,
            "-sourcepath",
            root.resolve(PACKAGE).toString(),
            "-d",
            root.toString(),
            "-s",
            scratch.toString(),
            "-encoding",
            "UTF-8",
            "-Xmaxerrs",
            "1000000"));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      var task =
          javac.getTask(
              new StringWriter(),
              files,
              diagnostics,
              options,
              null,
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new LayoutProcessor()));
      task.call();
    }
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        record(diagnostic);
      }
    }
  }

  private void record(Diagnostic<? extends JavaFileObject> error) throws IOException {
    String message = error.getMessage(Locale.ROOT);
    Matcher view = VIEW_NAME.matcher(error.getSource() == null ? "" : error.getSource().getName());
    if (!view.find()) {
      throw new IOException("The compiler failed: " + message);
    }
    errors
        .computeIfAbsent(view.group(1), unused -> new ArrayList<>())
        .add(view.group(2) == null ? message : "The generated class does not compile: " + message);
  }
}

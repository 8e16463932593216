package dev.buckler.processor.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A small project in Maven's layout with one view, {@code app.Page}, compiled by the real javac.
 */
final class LayoutProject {
  static final String IMPORTS =
      "<?import javafx.scene.control.*?><?import javafx.scene.layout.*?><?import javafx.scene.image.*?>"
          + "<?import javafx.scene.text.Font?><?import javafx.geometry.Insets?><?import java.lang.*?>"
          + "<?import javafx.collections.FXCollections?>";
  static final String FX = "xmlns:fx='http://javafx.com/fxml/1'";

  private final Path folder;
  private final List<Path> sources = new ArrayList<>();
  private String annotations = "@Layout(\"Page.fxml\")";
  private String members = "";
  private String build = "return null;";

  LayoutProject(Path folder) {
    this.folder = folder;
  }

  /** A whole file, with the content inside a VBox. The content starts on line 2. */
  static String document(String content) {
    return IMPORTS + "<VBox " + FX + ">\n" + content + "\n</VBox>";
  }

  LayoutProject layout(String content) {
    return resource("app/Page.fxml", document(content));
  }

  LayoutProject resource(String path, String text) {
    return resource(path, text.getBytes(StandardCharsets.UTF_8));
  }

  LayoutProject resource(String path, byte[] bytes) {
    write("src/main/resources/" + path, bytes);
    return this;
  }

  LayoutProject source(String path, String text) {
    Path file = write("src/main/java/" + path, text.getBytes(StandardCharsets.UTF_8));
    if (path.endsWith(".java") && !sources.contains(file)) {
      sources.add(file);
    }
    return this;
  }

  LayoutProject annotations(String text) {
    annotations = text;
    return this;
  }

  LayoutProject members(String text) {
    members = text;
    return this;
  }

  /** The body of the view's build method. */
  LayoutProject build(String text) {
    build = text;
    return this;
  }

  /** The processor's errors and warnings, without compiling what it generates. */
  List<String> problems() {
    return run(List.of("-proc:only", "-cp", System.getProperty("java.class.path")));
  }

  /** All that the processor and the compiler have to say, with every lint check on. */
  List<String> compile(String... options) {
    List<String> all = new ArrayList<>(List.of("-Xlint:all,-processing,-path"));
    all.addAll(
        options.length > 0
            ? List.of(options)
            : List.of("-cp", System.getProperty("java.class.path")));
    return run(all);
  }

  /** Compiles the project, which must give no error or warning, and loads its view. */
  Object view() throws Exception {
    assertThat(compile()).isEmpty();
    return load();
  }

  Object load() throws Exception {
    URL[] path = {classes().toUri().toURL(), resources().toUri().toURL()};
    return new URLClassLoader(path, getClass().getClassLoader())
        .loadClass("app.Page")
        .getConstructor()
        .newInstance();
  }

  String generated() throws IOException {
    return Files.readString(folder.resolve("generated/app/PageLayout.java"));
  }

  Path classes() {
    return folder.resolve("classes");
  }

  Path resources() {
    return folder.resolve("src/main/resources");
  }

  private List<String> run(List<String> given) {
    source(
        "app/Page.java",
        """
        package app;
        import dev.buckler.processor.layout.Person;
        import dev.buckler.view.*;
        import javafx.beans.property.*;
        import javafx.beans.value.*;
        import javafx.collections.*;
        import javafx.event.*;
        import javafx.scene.Node;
        import javafx.scene.control.*;
        import javafx.scene.layout.*;
        %s
        public final class Page implements View<Person> {
          %s
          @Override public Node build(Binder<Person> bind) { %s }
        }
        """
            .formatted(annotations, members, build));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> options = new ArrayList<>(given);
      options.addAll(List.of("-d", Files.createDirectories(classes()).toString()));
      options.addAll(
          List.of("-s", Files.createDirectories(folder.resolve("generated")).toString()));
      var task =
          javac.getTask(
              null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new LayoutProcessor()));
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return diagnostics.getDiagnostics().stream()
        .map(
            it ->
                (it.getKind() == Diagnostic.Kind.ERROR ? "" : "warning: ")
                    + it.getMessage(Locale.ROOT))
        .toList();
  }

  private Path write(String path, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      return Files.write(folder.resolve(path), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

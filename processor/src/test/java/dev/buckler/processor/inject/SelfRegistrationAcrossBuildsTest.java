package dev.buckler.processor.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfRegistrationAcrossBuildsTest {
  private static final String KEYS =
      """
      package app;
      class App {
        static Object run(Services services) {
          return services.strict().build().keys().stream().map(Key::toString).sorted().toList();
        }
      }
      """;

  private static final String MAIN =
      """
      package app;
      public final class App {
        @Singleton record Local() implements lib.Plugin {}
        @Singleton static class Derived extends lib.Base {}
        public static void main(String[] arguments) {
          var container = new Services().strict().build();
          System.out.print(container.all(lib.Plugin.class).stream().map(Object::toString).sorted().toList());
          System.out.print(" " + container.get(Derived.class).getClass().getModule().getName());
        }
      }
      """;

  @TempDir Path folder;

  private Project library() {
    return new Project(folder.resolve("lib"))
        .source("lib/Plugin.java", "package lib; public interface Plugin {}")
        .source(
            "lib/Base.java",
            "package lib; @SuppressWarnings(\"exports\") public class Base implements lib.hidden.Inner { public Base() {} }")
        .source("lib/hidden/Inner.java", "package lib.hidden; public interface Inner {}")
        .source(
            "lib/hidden/Hidden.java",
            "package lib.hidden; @Singleton record Hidden() implements lib.Plugin {}");
  }

  @Test
  void servicesRegisterAcrossJarsOnTheClassPath() throws Exception {
    Project app = new Project(folder.resolve("app")).dependingOn(library().build().jar());
    app.source("app/App.java", MAIN).build();

    assertThat(launch(app, "-cp", "app.App")).isEqualTo("[Hidden[], Local[]] null");
  }

  @Test
  void servicesRegisterOnTheModulePathWithNothingOpenedExportedOrProvided() throws Exception {
    Project library =
        library()
            .verbatim(
                "module-info.java", "module lib { requires dev.buckler.inject; exports lib; }");
    Project app =
        new Project(folder.resolve("app"))
            .dependingOn(library.buildAsModule().jar())
            .verbatim(
                "module-info.java", "module app { requires dev.buckler.inject; requires lib; }")
            .source("app/App.java", MAIN)
            .buildAsModule();

    assertThat(launch(app, "-p", "-m", "app/app.App")).isEqualTo("[Hidden[], Local[]] app");
  }

  @Test
  void reflectionInAClosedModuleSaysWhatToOpen() throws Exception {
    Project app =
        new Project(folder.resolve("app"))
            .verbatim("module-info.java", "module app { requires dev.buckler.inject; }")
            .source(
                "app/App.java",
                """
                package app;
                @Singleton public final class App {
                  @Inject private App() {}
                  public static void main(String[] arguments) { new Services().build(); }
                }
                """)
            .buildAsModule();

    assertThat(launch(app, "-p", "-m", "app/app.App"))
        .contains("App cannot be created: it needs reflection, and module app does not allow that")
        .contains("opens app to dev.buckler.inject;");
  }

  @Test
  void mainAndTestCodeMayShareAPackage() throws Exception {
    Project main =
        new Project(folder.resolve("main"))
            .source("app/Real.java", "package app; @Singleton class Real {}")
            .build();
    Project test =
        new Project(folder.resolve("test"))
            .dependingOn(main.classes())
            .source("app/Fake.java", "package app; @Singleton record Fake(Real real) {}")
            .source("app/App.java", KEYS);

    assertThat(test.build().run("app.App")).isEqualTo(List.of("Fake", "Real"));
  }

  @Test
  void incrementalBuildKeepsAddsChangesAndDropsRegistrations() throws Exception {
    Project project =
        new Project(folder)
            .source("app/App.java", KEYS)
            .source("app/B.java", "package app; @Singleton class B { @Singleton record N() {} }")
            .source("app/C.java", "package app; @Singleton class C {}")
            .source("far/D.java", "package far; @Singleton class D {}")
            .build();

    project.source("app/A.java", "package app; @Singleton record A(B b) {}").build();
    assertThat(project.run("app.App")).isEqualTo(List.of("A", "B", "C", "D", "N"));

    Files.delete(project.classes().resolve("far/D.class"));
    project.source("app/B.java", "package app; @Singleton class B {}");
    project.source("app/C.java", "package app; class C {}").build();
    assertThat(project.run("app.App")).isEqualTo(List.of("A", "B"));

    project.source("app/A.java", "package app; class A {}");
    project.source("app/B.java", "package app; class B {}").build();
    assertThat(project.run("app.App")).isEqualTo(List.of());
  }

  @Test
  void incrementalBuildThatCannotSeeEarlierClassesWarns() {
    Project project = new Project(folder).withoutOutputOnClassPath();
    project.source("A.java", "@Singleton class A {}").build();

    assertThat(project.source("B.java", "@Singleton class B {}").diagnostics())
        .singleElement()
        .asString()
        .contains("A was compiled earlier but is not on the class path", "[BKL113]");
  }

  @Test
  void catalogueThatOutlivedItsClassAsksForARebuild() throws Exception {
    Project project = new Project(folder).source("app/App.java", KEYS);
    project.source("app/Gone.java", "package app; @Singleton class Gone {}").build();
    Files.delete(project.classes().resolve("app/Gone.class"));

    assertThatThrownBy(() -> project.run("app.App"))
        .cause()
        .hasMessageContainingAll("Cannot load the generated class", "app/Gone", "Rebuild");
  }

  private String launch(Project app, String pathOption, String... main) throws Exception {
    List<Path> path = new ArrayList<>(app.modulePath());
    path.add(app.jar());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command =
        new ArrayList<>(List.of(java.toString(), pathOption, Project.join(path)));
    command.addAll(List.of(main));
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output, StandardCharsets.UTF_8);
  }
}

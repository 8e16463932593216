package dev.buckler.processor.inject;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceMistakesTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { @Inject A() {} ~ @Inject A(int i) {} } | A has more than one @Inject constructor. Keep @Inject on one of them. [BKL101]
          ~ @Singleton class A { A(int i) {} A(long l) {} } | A has no constructor to inject. Mark one with @Inject. [BKL102]
          class A { ~ @Inject final String s = ""; } | A.s is final, so it cannot be injected. Make it a constructor parameter. [BKL103]
          class A { ~ @Inject static String s; } | A.s is static, and static members are not injected. Remove "static". [BKL104]
          abstract class A { ~ @Inject abstract void m(); } | A.m is abstract or in an interface. Put @Inject on its implementation. [BKL105]
          class A { ~ @Inject <T> void m(T t) {} } | An @Inject constructor or method of A declares type parameters. Remove them. [BKL105]
          ~ @Singleton interface A {} | A is not a concrete class. Annotate an implementation instead. [BKL106]
          class A { ~ class B { @Inject B() {} } } | B is an inner class, so it cannot be injected. Make it static. [BKL106]
          class A { ~ @Scoped private static class B {} } | B is private, so it cannot register itself. Remove "private". [BKL106]
          ~ @Singleton @Scoped class A {} | A has more than one lifetime. Keep one. [BKL107]
          @jakarta.inject.Scope @interface Daily {} ~ @Daily class A {} | A has the unknown lifetime @Daily. Use @Singleton, @Scoped or @Transient. [BKL108]
          class A { @Inject A( ~ @Named @Given String s) {} } | "s" in A has more than one qualifier. Keep one. [BKL109]
          class A { ~ @Inject Provider p; } | A injects a raw Provider. Give it the service's type as an argument. [BKL110]
          """)
  void mistakeInOneClassIsReportedAtItsLine(String source, String message) {
    Project project = new Project(folder).source("A.java", source.replace('~', '\n'));

    assertThat(project.diagnostics()).containsExactly("2: " + message);
  }

  @Test
  void allMistakesComeInOneBuild() {
    Project project =
        new Project(folder)
            .source("A.java", "class A { @Inject static int a; @Inject final int b = 0; }")
            .source("B.java", "@Singleton @Transient class B {}");

    assertThat(project.diagnostics()).hasSize(3);
  }

  @Test
  void daggerComponentIsLeftAlone() {
    Project project =
        new Project(folder)
            .verbatim("dagger/Component.java", "package dagger; public @interface Component {}")
            .source("A.java", "@Singleton @dagger.Component interface A {}");

    assertThat(project.diagnostics()).isEmpty();
  }

  @Test
  void projectWithoutTheContainerIsLeftAlone() throws IOException {
    Project project =
        new Project(folder).verbatim("A.java", "@jakarta.inject.Singleton class A {}");

    assertThat(project.diagnosticsWithOnly(Project.locationOf(jakarta.inject.Inject.class)))
        .isEmpty();
    assertThat(project.generated()).isEmpty();
  }

  @Test
  void pageWithoutTheContainerIsAnError() {
    Project project = new Project(folder).verbatim("A.java", "@dev.buckler.view.Page class A {}");

    assertThat(project.diagnosticsWithOnly(Project.locationOf(dev.buckler.view.Page.class)))
        .singleElement()
        .asString()
        .contains("A is a @Page, which needs the container", "[BKL111]");
  }

  @Test
  void generatedSourceGivenAsInputIsExplained() throws IOException {
    Project project = new Project(folder).source("A.java", "@Singleton class A {}").build();
    for (Map.Entry<String, String> file : project.generated().entrySet()) {
      project.verbatim(file.getKey(), file.getValue());
    }

    assertThat(project.diagnostics())
        .singleElement()
        .asString()
        .contains("generated sources are not also given to the compiler", "[BKL112]");
  }
}

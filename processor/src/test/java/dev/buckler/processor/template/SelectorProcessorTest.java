package dev.buckler.processor.template;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import org.junit.jupiter.api.Test;

class SelectorProcessorTest {
  private static final String SHAPES =
      """
      sealed interface Shape {}
      record Circle() implements Shape {}
      sealed interface Polygon extends Shape {}
      record Square() implements Polygon {}
      enum Star implements Polygon { FIVE {}, SIX }
      """;

  private static Compilation compile(String types, String statements) {
    String source =
        """
        import dev.buckler.view.View;
        import dev.buckler.view.template.Selector;
        class Program {
          void run(View<Object> any) { Runnable inside = () -> { %s }; }
        }
        %s
        """
            .formatted(statements, types);
    return Compiler.javac()
        .withProcessors(new SelectorProcessor())
        .compile(JavaFileObjects.forSourceString("Program", source));
  }

  @Test
  void branchesMayCoverACaseThroughItsSupertypeOrItsSubtypes() {
    String start = "(Selector.of(Shape.class).type(Circle.class, any))";
    assertThat(
            compile(
                SHAPES,
                start
                    + ".type(Polygon.class, any).exhaustive();"
                    + start
                    + ".type(Square.class, any).type(Star.class, any).exhaustive();"))
        .succeededWithoutWarnings();
  }

  @Test
  void addingACaseBreaksTheBuildNamingTheCase() {
    Compilation result =
        compile(
            SHAPES + "record Hexagon() implements Polygon {}",
            "Selector.of(Shape.class).type(Circle.class, any).type(Square.class, any).type(Star.class, any).exhaustive();");
    assertThat(result)
        .hadErrorContaining(
            "The selector of Shape has no branch for Hexagon. Add .type(Hexagon.class, view), or end with otherwise. [BKL601]")
        .inFile(result.sourceFiles().get(0))
        .onLine(4);
  }

  @Test
  void predicateCoversNoCase() {
    assertThat(compile(SHAPES, "Selector.of(Shape.class).when(shape -> true, any).exhaustive();"))
        .hadErrorContaining("no branch for Circle, Square, Star.");
  }

  @Test
  void sealedClassThatHasInstancesIsACaseItself() {
    assertThat(
            compile(
                "sealed class Staff {} final class Admin extends Staff {}",
                "Selector.of(Staff.class).type(Admin.class, any).exhaustive();"))
        .hadErrorContaining("no branch for Staff.");
  }

  @Test
  void typeThatIsNotSealedNeedsAFallback() {
    assertThat(compile("", "Selector.of(Number.class).type(Long.class, any).exhaustive();"))
        .hadErrorContaining(
            "Number is not sealed, so no branches can cover it. Seal it, or end with otherwise. [BKL602]");
  }

  @Test
  void selectorThatIsBuiltInStepsIsRefusedRatherThanSkipped() {
    assertThat(compile(SHAPES, "var half = Selector.of(Shape.class); half.exhaustive();"))
        .hadErrorContaining("[BKL603]");
  }

  @Test
  void anotherClassesMethodOfTheSameNameIsLeftAlone() {
    assertThat(compile("class Search { void exhaustive() {} }", "new Search().exhaustive();"))
        .succeededWithoutWarnings();
  }

  @Test
  void wrongBranchGetsOnlyTheCompilersOwnError() {
    assertThat(compile(SHAPES, "Selector.of(Shape.class).type(Missing.class, any).exhaustive();"))
        .hadErrorCount(1);
  }
}

package dev.buckler.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each file under {@code programs} must compile. A comment {@code // wrong: OLD => NEW} makes a
 * twin of it, with that replacement on that line, which must fail there.
 */
class WrongProgramsTest {
  private static final Pattern MARK = Pattern.compile("(.*)// wrong: (.+?) => ?(.*)");

  @TestFactory
  Stream<DynamicTest> programsCompileAndTheirWrongTwinsDoNot() {
    List<Path> programs = Repository.files(Path.of("src/test/resources/programs"), ".java");
    assertThat(programs).isNotEmpty();
    return programs.stream().flatMap(WrongProgramsTest::twinsOf);
  }

  private static Stream<DynamicTest> twinsOf(Path file) {
    String name = file.getFileName().toString().replace(".java", "");
    List<String> lines = Repository.read(file).lines().toList();
    var tests = new ArrayList<DynamicTest>();
    tests.add(dynamicTest(name, () -> assertThat(compile(name, lines).errors()).isEmpty()));
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.matches()) {
        int line = i + 1;
        tests.add(dynamicTest(name + ":" + line, () -> assertRefused(name, lines, line, mark)));
      }
    }
    return tests.stream();
  }

  private static void assertRefused(String name, List<String> lines, int line, Matcher mark) {
    assertThat(mark.group(1)).contains(mark.group(2));
    var twin = new ArrayList<>(lines);
    twin.set(line - 1, mark.group(1).replace(mark.group(2), mark.group(3)));
    assertThat(compile(name, twin).errors())
        .as("errors of %s:%d, %s", name, line, twin.get(line - 1).strip())
        .anyMatch(error -> error.getLineNumber() == line)
        // A typing slip in the twin would fail too, and prove nothing.
        .noneMatch(error -> error.getCode().matches("compiler.err.(expected|illegal.start).*"));
  }

  private static Compilation compile(String name, List<String> lines) {
    List<Processor> processors =
        ServiceLoader.load(Processor.class).stream()
            .filter(found -> found.type().getName().startsWith("dev.buckler."))
            .map(ServiceLoader.Provider::get)
            .toList();
    return Compiler.javac()
        .withProcessors(processors)
        .compile(JavaFileObjects.forSourceLines(name, lines));
  }
}

package dev.buckler.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The manual's examples are excerpts of compiled sources, and its links lead somewhere. */
class ManualTest {
  private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)");
  private static final Pattern GAP = Pattern.compile("(?m)^\\s*// \\.\\.\\..*$");

  private final List<Path> pages = Repository.files(Repository.ROOT, ".md");

  @TestFactory
  Stream<DynamicTest> everyJavaExampleIsCompiled() {
    List<String> sources =
        Repository.files(Repository.ROOT, ".java").stream()
            .map(file -> essence(Repository.read(file)))
            .toList();
    return eachMatch(
        JAVA_BLOCK,
        (page, example) ->
            assertThat(sources.stream().anyMatch(source -> quotes(example, source)))
                .as("%s quotes no source file with:%n%s", page.getFileName(), example)
                .isTrue());
  }

  @TestFactory
  Stream<DynamicTest> everyLinkLeadsToAFile() {
    return eachMatch(
        LINK,
        (page, link) ->
            assertThat(page.resolveSibling(link)).as("%s links to %s", page, link).exists());
  }

  @Test
  void exampleThatHasDriftedFromItsSourceIsNoticed() {
    String source = essence("open();\nread();\nclose();");
    assertThat(quotes("open();\n// ...\n  close();", source)).isTrue();
    assertThat(quotes("open();\nclose();", source)).isFalse();
    assertThat(quotes("close();\n// ...\nopen();", source)).isFalse();
  }

  private Stream<DynamicTest> eachMatch(Pattern pattern, BiConsumer<Path, String> check) {
    return pages.stream()
        .flatMap(
            page ->
                pattern
                    .matcher(Repository.read(page))
                    .results()
                    .map(match -> match.group(1))
                    .map(
                        text ->
                            dynamicTest("" + page.getFileName(), () -> check.accept(page, text))));
  }

  private static boolean quotes(String example, String source) {
    int at = 0;
    for (String part : GAP.split(example, -1)) {
      String wanted = essence(part);
      at = source.indexOf(wanted, at);
      if (at < 0) {
        return false;
      }
      at += wanted.length();
    }
    return true;
  }

  /** The code without its imports, line comments and white space. */
  private static String essence(String code) {
    return code.replaceAll("(?m)^import .*$|(^|\\s)// .*$", "").replaceAll("\\s+", "");
  }
}

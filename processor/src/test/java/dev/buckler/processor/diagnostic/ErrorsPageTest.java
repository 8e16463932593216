package dev.buckler.processor.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErrorsPageTest {
  @Test
  void thePageListsEveryIdOnceAndNoOther() throws Exception {
    List<String> listed =
        Pattern.compile("(?m)^\\| (BKL\\d+) \\|")
            .matcher(Files.readString(Path.of("../docs/errors.md")))
            .results()
            .map(row -> row.group(1))
            .toList();

    assertThat(listed)
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(declaredIds());
  }

  /** The ids of every enum of them in the processor, so that a new enum is not overlooked. */
  private static List<String> declaredIds() throws Exception {
    Path classes =
        Path.of(DiagnosticId.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> ids = new ArrayList<>();
    try (Stream<Path> files = Files.walk(classes.resolve("dev"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".class")).toList()) {
        String name =
            classes
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replaceFirst("\\.class$", "");
        Class<?> type = Class.forName(name, false, DiagnosticId.class.getClassLoader());
        if (type.isEnum() && DiagnosticId.class.isAssignableFrom(type)) {
          Stream.of(type.getEnumConstants()).forEach(id -> ids.add(((DiagnosticId) id).code()));
        }
      }
    }
    return ids;
  }
}

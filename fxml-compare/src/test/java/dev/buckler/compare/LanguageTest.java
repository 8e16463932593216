package dev.buckler.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each file in {@code language} shows one part of FXML, which must mean what it does to FXMLLoader.
 */
class LanguageTest {
  @TestFactory
  Stream<DynamicTest> theCompiledLayoutIsWhatFxmlLoaderLoads() throws Exception {
    Map<String, Outcome> outcomes =
        Comparison.of(Path.of(getClass().getResource("/language").toURI()), List.of());

    assertThat(outcomes).isNotEmpty();
    return outcomes.entrySet().stream()
        .map(
            file ->
                dynamicTest(
                    file.getKey(),
                    () ->
                        assertThat(file.getValue())
                            .as(file.getKey())
                            .isEqualTo(new Outcome(Outcome.Kind.SAME, List.of()))));
  }
}

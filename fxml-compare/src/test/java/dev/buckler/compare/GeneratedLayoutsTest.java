package dev.buckler.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class GeneratedLayoutsTest {
  private static final String FILE =
      """
      <?import javafx.scene.control.*?><?import javafx.scene.layout.*?><?import javafx.geometry.Insets?>
      <VBox xmlns:fx="http://javafx.com/fxml/1">
        <Slider fx:id="slider" value="2.5"/><TextField fx:id="field" text="abc"/>%s
      </VBox>""";

  // One try compiles many layouts, since starting the compiler is what takes the time.
  @Property(tries = 3, seed = "41", shrinking = ShrinkingMode.OFF)
  void generatedLayoutsAgreeWithFxmlLoader(@ForAll("batches") List<String> layouts)
      throws IOException {
    Path folder = Files.createTempDirectory("layouts");
    List<Path> files = new ArrayList<>();
    try {
      for (String layout : layouts) {
        files.add(
            Files.writeString(folder.resolve(files.size() + ".fxml"), FILE.formatted(layout)));
      }

      assertThat(Comparison.of(folder, List.of()))
          .hasSameSizeAs(layouts)
          .allSatisfy(
              (name, outcome) ->
                  assertThat(outcome)
                      .as(name)
                      .isEqualTo(new Outcome(Outcome.Kind.SAME, List.of())));
    } finally {
      for (Path file : files) {
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  @Provide
  Arbitrary<List<String>> batches() {
    return Arbitraries.recursive(
            GeneratedLayoutsTest::control, GeneratedLayoutsTest::container, 1, 3)
        .withoutEdgeCases()
        .list()
        .ofSize(25)
        .withoutEdgeCases();
  }

  private static Arbitrary<String> container(Arbitrary<String> child) {
    return Combinators.combine(
            Arbitraries.of("VBox", "HBox", "GridPane", "AnchorPane", "StackPane", "FlowPane"),
            attributes(),
            Arbitraries.of(
                "%s",
                "<children>%s</children>", "<padding><Insets top='1.5' left='2'/></padding>%s"),
            child.list().ofMinSize(1).ofMaxSize(3))
        .as(
            (name, attributes, form, children) ->
                "<"
                    + name
                    + attributes
                    + ">"
                    + form.formatted(String.join("\n", children))
                    + "</"
                    + name
                    + ">");
  }

  private static Arbitrary<String> control() {
    Arbitrary<String> text =
        Arbitraries.strings()
            .withChars("a \"\\u0\u00e9*/{$%@,\u2028")
            .ofMaxLength(8)
            .map(it -> "t" + it.replace("\"", "&quot;"));
    Arbitrary<String> bound =
        Arbitraries.oneOf(number(3), truth(), number(1).map(it -> "field.text + (" + it + ")"))
            .map(it -> "${" + it + "}");
    return Combinators.combine(
            Arbitraries.of("Label", "Button", "CheckBox", "TextField", "Hyperlink"),
            attributes(),
            Arbitraries.oneOf(
                text, bound, Arbitraries.of("%key", "\\%", "$field.text", "$slider.max")))
        .as((name, attributes, value) -> "<" + name + attributes + " text=\"" + value + "\"/>");
  }

  private static Arbitrary<String> number(int depth) {
    return Arbitraries.recursive(
        () -> Arbitraries.of("1", "7", "0.5", "slider.value", "field.length", "-3"),
        inner ->
            Arbitraries.oneOf(
                Combinators.combine(inner, Arbitraries.of(" + ", " - ", " * "), inner)
                    .as((a, operator, b) -> a + operator + b),
                Combinators.combine(inner, Arbitraries.of(" / 2", " % 4", " / slider.value"))
                    .as((a, rest) -> "(" + a + ")" + rest)),
        0,
        depth);
  }

  /** FXMLLoader can only compare numbers of one class, so both sides are made doubles. */
  private static Arbitrary<String> truth() {
    Arbitrary<String> comparison =
        Combinators.combine(number(1), Arbitraries.of(" &lt; ", " >= ", " == ", " != "), number(1))
            .as((a, operator, b) -> "0.5 + (" + a + ")" + operator + "0.5 + (" + b + ")");
    return Combinators.combine(comparison, Arbitraries.of(" || ", " &amp;&amp; "), comparison)
        .as((a, operator, b) -> "!(" + a + ")" + operator + "!(" + b + ")");
  }

  private static Arbitrary<String> attributes() {
    Arbitrary<String> size =
        Arbitraries.oneOf(
            Arbitraries.doubles().between(0, 999).map(String::valueOf),
            Arbitraries.of("-Infinity", "1e2", "$slider.value"));
    List<Arbitrary<String>> each =
        List.of(
            attribute("prefWidth", size),
            attribute("AnchorPane.leftAnchor", size),
            attribute("minHeight", number(2).map(it -> "${" + it + "}")),
            attribute("visible", Arbitraries.of("true", "False")),
            attribute("styleClass", Arbitraries.of("", "a", "a, b,", ",c")),
            attribute("GridPane.rowIndex", Arbitraries.of("0", "12")),
            attribute("HBox.hgrow", Arbitraries.of("ALWAYS", "sometimes")),
            attribute("nodeOrientation", Arbitraries.of("rightToLeft", "INHERIT")));
    return Combinators.combine(each).as(attributes -> String.join("", attributes));
  }

  private static Arbitrary<String> attribute(String name, Arbitrary<String> value) {
    return Arbitraries.oneOf(Arbitraries.just(""), value.map(it -> " " + name + "=\"" + it + "\""));
  }
}

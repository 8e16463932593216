package dev.buckler.processor.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Parent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeLayoutsTest {
  private final Person ada = new Person("Ada");
  private LayoutProject project;

  @BeforeEach
  void project(@TempDir Path folder) {
    project = new LayoutProject(folder).build("return new PageLayout(bind).root();");
  }

  @Test
  void fiveThousandNodesCompileDespiteTheLimitsOnMethodsAndConstants() throws Exception {
    project.layout(
        labels(5_000) + "<Label id='last' text='${n0.text + n4999.text + model.name}'/>");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(((Parent) screen.binder.root()).getChildrenUnmodifiable()).hasSize(5_001);
          assertThat(screen.text("last")).isEqualTo("t0t4999Ada");
        });
  }

  @Test
  void theGeneratedSourceGrowsInStepWithTheLayout() throws Exception {
    assertThat(project.layout(labels(200)).problems()).isEmpty();
    long small = project.generated().lines().count();
    assertThat(project.layout(labels(2_000)).problems()).isEmpty();

    assertThat(project.generated().lines().count()).isBetween(9 * small, 11 * small);
  }

  @Test
  void noMethodIsTooLongForHotSpotToCompile() throws Exception {
    String cell = "<TextField fx:id='f#' GridPane.rowIndex='#' GridPane.columnIndex='1'/>\n";
    String bare = "<Separator fx:id='s#'/>\n";
    project.layout(labels(300) + repeated(cell, 500) + repeated(bare, 500));
    assertThat(project.compile()).isEmpty();

    assertThat(longestMethodIn(project.classes().resolve("app"))).isBetween(2_000, 8_000);
  }

  /** The greatest offset of an instruction in any class of the folder. */
  private static int longestMethodIn(Path classes) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-p", "-c"));
    try (Stream<Path> files = Files.list(classes)) {
      files.forEach(file -> arguments.add(file.toString()));
    }
    var listing = new StringWriter();
    var out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));
    return Pattern.compile("(?m)^ +(\\d+): [a-z]")
        .matcher(listing.toString())
        .results()
        .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
        .max()
        .orElseThrow();
  }

  private static String labels(int count) {
    return repeated(
        "<Label fx:id='n#' text='t#' accessibleText='a#' layoutX='#.5' layoutY='#.25' userData='u#'/>\n",
        count);
  }

  private static String repeated(String element, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> element.replace("#", "" + i))
        .collect(Collectors.joining());
  }
}

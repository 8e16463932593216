package dev.buckler.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareToolTest {
  private static final String HEAD = "<?import javafx.scene.control.*?>";
  private static final String FX = "xmlns:fx='http://javafx.com/fxml/1'";

  @TempDir Path folder;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  @Test
  void eachFileThatIsNotTheSameIsListedWithItsReason() throws IOException {
    write(
        "same.fxml",
        HEAD + "<Button " + FX + " fx:controller='gone.C' onAction='#go' text='%key'/>");
    write(
        "a/different.fxml",
        HEAD + "<ScrollPane><dev.buckler.compare.controls.Ticket/></ScrollPane>");
    write("refused.fxml", HEAD + "\n<Label visible='yes'/>");
    write("skipped.fxml", HEAD + "<Lable/>");

    assertThat(run(folder.toString())).isEqualTo(1);
    assertThat(output.toString(UTF_8).lines().toList())
        .satisfiesExactly(
            it -> assertThat(it).isEqualTo("different: a/different.fxml"),
            it ->
                assertThat(it)
                    .matches(
                        "  root.content.number: FXMLLoader has \\d+, the compiled layout \\d+"),
            it -> assertThat(it).isEqualTo("refused: refused.fxml"),
            it -> assertThat(it).startsWith("  refused.fxml:2:8: Label.visible must be boolean"),
            it -> assertThat(it).isEqualTo("skipped: skipped.fxml"),
            it -> assertThat(it).contains("Lable is not a valid type"),
            it -> assertThat(it).isEqualTo("1 same, 1 different, 1 refused, 1 skipped"));
  }

  @Test
  void aProjectsOwnControlsComeFromTheClassPathAndAbsolutePathsFromItsResources()
      throws IOException {
    Path source =
        write(
            "lib/acme/Dial.java",
            "package acme; public class Dial extends javafx.scene.layout.Pane {}");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());
    write("app/src/main/resources/ui/Dial.fxml", "<acme.Dial/>");
    write(
        "app/src/main/resources/ui/Page.fxml",
        "<acme.Dial " + FX + "><fx:include source='/ui/Dial.fxml'/></acme.Dial>");

    assertThat(
            run("--class-path", folder.resolve("lib").toString(), folder.resolve("app").toString()))
        .isZero();
    assertThat(output.toString(UTF_8).strip())
        .isEqualTo("2 same, 0 different, 0 refused, 0 skipped");
  }

  @Test
  void aPartOfTheResourcesCanBeCheckedAloneAndStillIncludeTheRest() throws IOException {
    write("src/main/resources/shared/Part.fxml", HEAD + "<Label/>");
    write(
        "src/main/resources/ui/Page.fxml",
        HEAD + "<ScrollPane " + FX + "><fx:include source='../shared/Part.fxml'/></ScrollPane>");

    assertThat(run(folder.resolve("src/main/resources/ui").toString())).isZero();
    assertThat(output.toString(UTF_8).strip())
        .isEqualTo("1 same, 0 different, 0 refused, 0 skipped");
  }

  @Test
  void aMissingFolderIsSaidToBeMissing() {
    assertThat(run(folder.resolve("nowhere").toString())).isEqualTo(2);
    assertThat(output.toString(UTF_8)).contains("nowhere is not a folder.");
  }

  @Test
  void aPlantedDifferenceIsNoticedWhereverItIs() throws Exception {
    assertThat(planted(label -> {})).isEmpty();
    assertThat(planted(label -> label.setText("b")))
        .containsExactly("root.children[0].text: FXMLLoader has a, the compiled layout b");
    assertThat(planted(label -> GridPane.setRowIndex(label, 2)))
        .contains(
            "root.children[0].properties[gridpane-row]: FXMLLoader has 1, the compiled layout 2");
    assertThat(planted(label -> GridPane.setMargin(label, new Insets(1))))
        .anyMatch(it -> it.contains("gridpane-margin"));
    assertThat(planted(label -> label.getStyleClass().add("x")))
        .anyMatch(it -> it.contains(".styleClass"));
    assertThat(planted(label -> label.setTextFill(Color.rgb(0, 0, 1))))
        .anyMatch(it -> it.contains(".textFill.blue"));
    assertThat(planted(label -> label.setGraphic(new Label())))
        .anyMatch(it -> it.contains(".graphic"));
  }

  private List<String> planted(Consumer<Label> change) throws ExecutionException {
    return FxThread.call(
        getClass().getClassLoader(), () -> Graphs.differences(grid(label -> {}), grid(change)));
  }

  private static GridPane grid(Consumer<Label> change) {
    Label label = new Label("a");
    GridPane grid = new GridPane();
    grid.add(label, 0, 1);
    change.accept(label);
    return grid;
  }

  private int run(String... arguments) {
    PrintStream stream = new PrintStream(output, true, UTF_8);
    return Main.run(List.of(arguments), stream, stream);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}

package dev.buckler.processor.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.SVGPath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
  @TempDir Path folder;
  private LayoutProject project;
  private final Person ada = new Person("Ada");

  @BeforeEach
  void project() {
    project = new LayoutProject(folder).build("return new PageLayout(bind).root();");
  }

  @Test
  void everyUsualEncodingAndLineEndingCompilesAlike() throws Exception {
    String text =
        LayoutProject.document(
            "<Label text='Gr\u00f6\u00dfe \u20ac'>\n</Label><Label>a\nb</Label>");
    List<byte[]> spellings =
        List.of(
            text.getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            ("<?xml version='1.0' encoding='UTF-16'?>" + text).getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.UTF_16BE),
            ("<?xml version='1.0' encoding='ISO-8859-15'?>" + text).getBytes("ISO-8859-15"),
            text.replace("\n", "\r\n").getBytes(UTF_8));
    Set<String> sources = new HashSet<>();
    for (byte[] spelling : spellings) {
      assertThat(project.resource("app/Page.fxml", spelling).problems()).isEmpty();
      sources.add(project.generated().replaceAll(".*checkFresh.*", ""));
    }

    assertThat(sources)
        .singleElement()
        .asString()
        .contains("\"Gr\\u00f6\\u00dfe \\u20ac\"", "\"a b\"");
  }

  @Test
  void anUndeclaredLegacyEncodingIsReadWithAWarning() throws Exception {
    project.resource(
        "app/Page.fxml",
        LayoutProject.document("<Label text='\u00e9'/>").getBytes(StandardCharsets.ISO_8859_1));

    assertThat(project.problems())
        .singleElement()
        .asString()
        .startsWith("warning: ")
        .endsWith("[BKL405]");
    assertThat(project.generated()).contains("\"\\u00e9\"");
  }

  @Test
  void anyTextStaysText() throws Exception {
    String text =
        "a\"); System.exit(1); // \\u0022 \\\u00e9 */ $L $> %s \\ \n\r\t\u2028 \uD83D\uDE00 \\";
    String markup = text.replace("\n", "&#10;").replace("\r", "&#13;").replace("\t", "&#9;");
    project.layout(
        "<Label id='a' text='"
            + markup
            + "'/><Label id='b' text='${\"\\u0022*/\\\\u000a\" + model.name}'/>");

    Screen.show(
        project.view(),
        ada,
        screen ->
            assertThat(List.of(screen.text("a"), screen.text("b")))
                .containsExactly(text, "\"*/\\u000aAda"));
  }

  @Test
  void idsThatAreKeywordsOrClashWithGeneratedNamesGetAccessors() throws Exception {
    List<String> ids =
        List.of(
            "class",
            "class_",
            "root",
            "toString",
            "1st",
            "_",
            "bind",
            "controller",
            "event",
            "watch",
            "texts",
            "resource",
            "java",
            "VBox",
            "Label",
            "label",
            "PageLayout",
            "failure",
            "gr\u00f6\u00dfe",
            "$x");
    project
        .resource("app/messages.properties", "hi=Hi")
        .resource("app/a.css", "")
        .members("void go(ActionEvent e) {}");
    project.layout(
        ids.stream()
                .map(id -> "<Label fx:id='" + id + "' text='%hi' VBox.vgrow='ALWAYS'/>")
                .collect(Collectors.joining())
            + "<Button id='b' onAction='#go' stylesheets='@a.css' text='${watch.text + event.text + model.name}'/>");
    project.build(
        "var ui = new PageLayout(bind, this); ui.root().setUserData(java.util.stream.Stream.of(ui.class_(), ui.class_2(), ui.root_(),"
            + " ui.toString_(), ui._1st(), ui.bind(), ui.VBox(), ui.resource()).map(Label::getId).toList()); return ui.root();");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.binder.root().getUserData())
              .isEqualTo(
                  List.of(
                      "class_", "class", "root", "toString", "1st", "bind", "VBox", "resource"));
          assertThat(screen.text("b")).isEqualTo("HiHiAda");
        });
  }

  @Test
  void aDoctypeIsIgnoredAndItsEntitiesAreNeverLoaded() throws Exception {
    URI secret = Files.writeString(folder.resolve("secret.txt"), "SECRET").toUri();
    URI broken = Files.writeString(folder.resolve("broken.dtd"), "<!NOT A DTD").toUri();
    String doctype =
        "<!DOCTYPE VBox SYSTEM '%s' [<!-- ]> --><!ENTITY secret SYSTEM '%s'><!ENTITY %% p SYSTEM '%s'> %%p;]>"
            .formatted(broken, secret, broken);

    assertThat(
            project
                .resource("app/Page.fxml", doctype + LayoutProject.document("<Label/>"))
                .problems())
        .isEmpty();
    assertThat(
            project
                .resource(
                    "app/Page.fxml", doctype + LayoutProject.document("<Label>&secret;</Label>"))
                .problems())
        .singleElement()
        .asString()
        .startsWith("Page.fxml:2:")
        .contains("\"secret\"", "[BKL303]")
        .doesNotContain("SECRET");
  }

  @Test
  void aFileThatIsNotXmlGetsOneErrorWithItsPlace() {
    assertThat(project.layout("<Label>\n</Lable>").problems())
        .singleElement()
        .asString()
        .startsWith("Page.fxml:3:3: This is not well-formed XML. ");
    assertThat(project.resource("app/Page.fxml", "").problems())
        .singleElement()
        .asString()
        .endsWith("[BKL303]");
    assertThat(project.resource("app/Page.fxml", "<VBox fx:id='a'/>").problems())
        .singleElement()
        .asString()
        .contains("add xmlns:fx=");
  }

  @Test
  void veryLongTextsAndListsCompile() throws Exception {
    String path = "M0,0" + " L\u20ac1,2".repeat(20_000);
    project.layout(
        "<javafx.scene.shape.SVGPath id='a' content='"
            + path
            + "'/>"
            + "<javafx.scene.shape.Polygon id='b' points='"
            + "1.5,".repeat(20_000)
            + "'/>"
            + "<SplitPane dividerPositions='"
            + "0.5,".repeat(20_000)
            + "'/>");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.find(SVGPath.class, "a").getContent()).isEqualTo(path);
          assertThat(screen.find(Polygon.class, "b").getPoints()).hasSize(20_000);
        });
  }

  @Test
  void fiveHundredLevelsCompileAndOneMoreIsRefused() {
    assertThat(project.layout("<Pane>".repeat(499) + "</Pane>".repeat(499)).compile()).isEmpty();
    assertThat(project.layout("<Pane>".repeat(100_000)).problems())
        .containsExactly(
            "Page.fxml:2:2995: Elements nest more than 500 levels deep. Flatten the layout. [BKL304]");
  }

  @Test
  void aFileOverSixteenMegabytesIsRefused() {
    assertThat(project.layout(" ".repeat(16 * 1024 * 1024)).problems())
        .containsExactly(
            "Page.fxml is larger than 16 MB. Split it, or load its data at run time. [BKL304]");
  }

  @Test
  void includesThatMultiplyWithoutBoundAreRefused() {
    project
        .layout("<fx:include source='0.fxml'/>")
        .resource("app/30.fxml", LayoutProject.document(""));
    for (int i = 0; i < 30; i++) {
      project.resource(
          "app/" + i + ".fxml",
          LayoutProject.document(("<fx:include source='" + (i + 1) + ".fxml'/>").repeat(3)));
    }

    assertThat(project.problems())
        .singleElement()
        .asString()
        .contains("exceeds 16 MB or 10,000 files");
  }

  @Test
  void anEndlessExpressionIsRefused() {
    assertThat(project.layout("<Label text='${" + "(".repeat(50_000) + "}'/>").problems())
        .singleElement()
        .asString()
        .endsWith("it is too long. Compute the value in the view model. [BKL340]");
  }
}

package dev.buckler.processor.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutMistakesTest {
  @TempDir Path folder;
  private LayoutProject project;

  @BeforeEach
  void project() {
    project = new LayoutProject(folder);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          <Label txet='a'/> => 2:8: Label has no property "txet". Did you mean "text"? [BKL311]
          <Label><grafic><Label/></grafic></Label> => 2:8: Label has no property "grafic". Did you mean "graphic"? [BKL311]
          <Label GridPane.rowIndx='1'/> => 2:8: GridPane has no static property "rowIndx". Did you mean "rowIndex"? [BKL311]
          <padding><Insets tpo='1'/></padding> => 2:18: Insets has no property "tpo". Did you mean "top"? [BKL311]
          <Label><font><Font szie='1'/></font></Label> => 2:20: Font has no property "szie" in FXML. Did you mean "size"? [BKL311]
          <Lable/> => 2:1: No class "Lable" is imported. Did you mean "Label"? [BKL310]
          <Circle/> => 2:1: No class "Circle" is imported. Add <?import javafx.scene.shape.Circle?>. [BKL310]
          <Label width='3'/> => 2:8: The property "width" of Label is read-only. [BKL312]
          <Label prefWidth='wide'/> => 2:8: Label.prefWidth must be double, not "wide". [BKL313]
          <Label visible='flase'/> => 2:8: Label.visible must be boolean, not "flase". Write true or false. [BKL313]
          <Label alignment='CENTRE'/> => 2:8: Label.alignment must be Pos, not "CENTRE". Did you mean "CENTER"? [BKL313]
          <Label textFill='purpel'/> => 2:8: Label.textFill must be Paint, not "purpel". Did you mean "PURPLE"? [BKL313]
          <Insets/> => 2:1: An item of this list must be Node, not Insets. [BKL313]
          <padding><Insets top='x' left='1'/></padding> => 2:18: Insets.top must be double, not "x". [BKL313]
          <Control/> => 2:1: Cannot create Control: it is abstract. [BKL314]
          <Region><Label/><Label/></Region> => 2:9: Region has no default property. Put its content inside an element that names a property. [BKL315]
          <Label text='$5'/> => 2:8: "$5" starts with $, which has a meaning in FXML. For the text itself, write "\\$5". [BKL316]
          <TextField fx:id='name'/><Label labelFor='$nmae'/> => 2:33: Nothing has the fx:id "nmae". Did you mean "name"? [BKL320]
          <Label fx:id='a'/><Label fx:id='a'/> => 2:26: The fx:id "a" is already used on line 2. Rename one of them. [BKL321]
          <Label fx:id='a-b'/> => 2:8: "a-b" cannot be an fx:id. Use letters, digits and underscores; a name for style sheets goes in id. [BKL322]
          <Label fx:ide='a'/> => 2:8: fx:ide cannot stand here. Did you mean "fx:id"? [BKL306]
          <fx:include source='Pgae.fxml'/> => 2:1: Cannot find /app/Pgae.fxml among the resources or beside the sources. Did you mean "Page.fxml"? [BKL302]
          <Button onAction='#svae'/> => 2:9: Page has no method "svae". Did you mean "save"? [BKL330]
          <Button onKeyTyped='#save'/> => 2:9: Page.save must take (KeyEvent) or nothing. [BKL331]
          <Button onAction='#hidden'/> => 2:9: The layout cannot call Page.hidden without reflection. Make it visible in its package: remove private. [BKL331]
          <Label text='${model.name +}'/> => 2:8: Cannot read the expression "model.name +": expected a name but found the end. [BKL340]
          <Label text='${model.boss.nmae}'/> => 2:8: Person has no property "nmae". Did you mean "name"? [BKL341]
          <Label text='${model.secret}'/> => 2:8: Person has no property "secret". It has a member of that name, but the view's package cannot see it. [BKL341]
          <Label text='${controller.title}'/> => 2:8: Page has no property "title". [BKL341]
          <Label text='${model.name * 2}'/> => 2:8: The operator * needs numbers, not String. [BKL342]
          <Label visible='${model.name == 2}'/> => 2:8: The operator == cannot compare String with long. [BKL342]
          <Label visible='${model.dayOff == "MONDY"}'/> => 2:8: The value compared must be DayOfWeek, not "MONDY". Did you mean "MONDAY"? [BKL313]
          <Label disable='${model.name}'/> => 2:8: Label.disable must be boolean, not String. [BKL313]
          <Label graphic='${model.boss}'/> => 2:8: Label.graphic must be Node, not Person. [BKL313]
          <Label text='$model.name'/> => 2:8: The view gets its model after it is built, so bind to it: write ${model.name}, with braces. [BKL343]
          <Label VBox.vgrow='${model.name}'/> => 2:8: VBox.vgrow is a static property, which cannot be bound. Set it in code. [BKL343]
          <Label text='%title'/> => 2:8: %key needs a bundle. Put messages.properties in /app/ or a folder above it, or name one with @Layout(bundle = ...). [BKL350]
          """)
  void anErrorGivesThePlaceTheCauseAndTheFix(String markup, String error) {
    project.layout(markup).members("void save(ActionEvent event) {} private void hidden() {}");

    assertThat(project.problems()).containsExactly("Page.fxml:" + error);
  }

  @Test
  void allOfAFilesErrorsComeInOneBuildInReadingOrder() {
    project.layout(
        "<Label text='${model.nam}'>\n<graphic><Label txet=''/></graphic>\n</Label>\n<Buton/>");

    assertThat(project.problems())
        .extracting(it -> it.substring(0, it.indexOf(' ')))
        .containsExactly("Page.fxml:2:8:", "Page.fxml:3:17:", "Page.fxml:5:1:");
  }

  @Test
  void anUnknownClassIsReportedOnceAndWhatRefersToItIsNot() {
    project.layout(
        """
        <Gauge fx:id='gauge' value='1'><graphic><Label fx:id='inside'/></graphic></Gauge>
        <Gauge Gauge.row='1'/>
        <Label labelFor='$gauge' text='${gauge.value + inside.text}'/>
        <Label labelFor='$inside'/>""");

    assertThat(project.problems())
        .containsExactly("Page.fxml:2:1: No class \"Gauge\" is imported. [BKL310]");
  }

  @Test
  void aMisspeltImportIsReportedAtTheImportOnly() {
    project.resource(
        "app/Page.fxml",
        "<?xml version='1.0'?>\n<!-- <a> -->\n  <?import javafx.scene.control.Lable?><Label/>");

    assertThat(project.problems())
        .containsExactly(
            "Page.fxml:3:3: There is no class \"javafx.scene.control.Lable\". Did you mean \"Label\"? [BKL310]");
  }

  @Test
  void positionsSurviveCommentsCharacterDataAndTagsOverSeveralLines() {
    project.layout(
        "<!-- <Label txet='a'/> --><Label><![CDATA[<b txet=''>]]></Label>\n<Label text='a > txet=\"b\"'\n\ttxet = 'c'/>");

    assertThat(project.problems()).singleElement().asString().startsWith("Page.fxml:4:2: ");
  }

  @Test
  void scriptsAreRefusedWithWhatToDoInstead() {
    project.layout("<?language groovy?><fx:script>x = 1</fx:script>\n<Button onAction='x++'/>");

    assertThat(project.problems())
        .hasSize(2)
        .allSatisfy(
            it ->
                assertThat(it)
                    .contains("Scripts are not compiled. Move the code into a method")
                    .endsWith("[BKL305]"));
  }

  @Test
  void anIncludeCycleIsReportedWithItsPath() {
    project.layout("<fx:include source='parts/A.fxml'/>");
    project.resource(
        "app/parts/A.fxml", LayoutProject.document("<fx:include source='../Page.fxml'/>"));

    assertThat(project.problems())
        .containsExactly(
            "A.fxml:2:1: These files include each other without end: Page.fxml -> A.fxml -> Page.fxml. [BKL323]");
  }

  @Test
  void aMistakeInAFileThatIsIncludedTwiceIsReportedOnce() {
    project.layout("<fx:include source='A.fxml'/><fx:include source='A.fxml'/>");
    project.resource("app/A.fxml", LayoutProject.document("<Label txet=''/>"));

    assertThat(project.problems()).singleElement().asString().startsWith("A.fxml:2:8: ");
  }

  @Test
  void aKeyMissingFromTheBundleIsAnErrorAndFromATranslationAWarning() {
    project.layout("<Label text='%titel'/>\n<Label text='%title'/>");
    project.resource("messages.properties", "title=People\nback=Back");
    project.resource("messages_de.properties", "back=Zur\u00fcck");
    project.resource("messages_fr.properties", "title=Personnes");
    project.resource("messages_fr_CA.properties", "back=Retour");

    assertThat(project.problems())
        .containsExactly(
            "Page.fxml:2:8: messages.properties has no key \"titel\". Did you mean \"title\"? [BKL351]",
            "warning: Page.fxml:3:8: The key \"title\" is missing from messages_de.properties. [BKL402]");
  }

  @Test
  void aMissingImageOrStyleSheetIsAWarningThatCanBeSuppressed() {
    project.layout(
        "<Pane stylesheets='@stlye.css'/>\n<ImageView><Image url='@logo.png'/></ImageView>");
    project.resource("app/style.css", "");

    assertThat(project.problems())
        .containsExactly(
            "warning: Page.fxml:2:7: Cannot find /app/stlye.css. Did you mean \"style.css\"? [BKL401]",
            "warning: Page.fxml:3:19: Cannot find /app/logo.png. [BKL401]");
    assertThat(
            project.annotations("@Layout(\"Page.fxml\") @SuppressWarnings(\"BKL401\")").problems())
        .isEmpty();
  }

  @Test
  void whatFxmlLoaderDropsSilentlyGivesAWarning() {
    project.layout(
        "<Label labelFor='$later'/><TextField fx:id='later'/>\n"
            + "<Spinner><styleClass><String fx:value='a'/><String fx:value='b'/></styleClass></Spinner>");

    assertThat(project.problems())
        .satisfiesExactly(
            it ->
                assertThat(it)
                    .startsWith("warning: Page.fxml:2:8: \"later\" is defined further down")
                    .endsWith("[BKL403]"),
            it ->
                assertThat(it)
                    .startsWith("warning: Page.fxml:3:10: Spinner.styleClass gets only the first")
                    .endsWith("[BKL404]"));
  }

  @Test
  void aLayoutOnAClassThatIsNoViewIsRefused() {
    project
        .layout("")
        .source(
            "app/Other.java",
            "package app; @dev.buckler.view.Layout(\"Page.fxml\") class Other {}");

    assertThat(project.problems())
        .containsExactly("Other has a @Layout, so it must implement View<M>. [BKL301]");
  }

  @Test
  void aClassThatHasTheLayoutsNameIsReported() {
    project.layout("").source("app/PageLayout.java", "package app; class PageLayout {}");

    assertThat(project.problems())
        .singleElement()
        .asString()
        .startsWith("Cannot write app.PageLayout")
        .endsWith("[BKL307]");
  }
}

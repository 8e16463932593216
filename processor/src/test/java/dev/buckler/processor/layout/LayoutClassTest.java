package dev.buckler.processor.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutClassTest {
  private static final String PLAIN = "return new PageLayout(bind).root();";

  @TempDir Path folder;
  private LayoutProject project;
  private final Person ada = new Person("Ada");

  @BeforeEach
  void project() {
    project = new LayoutProject(folder).build(PLAIN);
  }

  @Test
  void aPlainLayoutIsStraightLineCode() throws Exception {
    project.layout(
        "<Label fx:id='title' text='Hi' textFill='RED' maxWidth='1.7976931348623157E308' VBox.vgrow='always'/><Separator/>");

    assertThat(project.compile()).isEmpty();
    assertThat(project.generated())
        .doesNotContain("->")
        .containsIgnoringWhitespaces(
            """
            root = new VBox();
            title = new Label();
            title.setId("title");
            title.setText("Hi");
            title.setTextFill(Color.RED);
            title.setMaxWidth(Double.MAX_VALUE);
            VBox.setVgrow(title, Priority.ALWAYS);
            root.getChildren().addAll(title, new Separator());
            """);
  }

  @Test
  void accessorsAreTypedAndAGenericControlsCallerChoosesItsArguments() {
    project.layout(
        "<TextField fx:id='name'/><TableView fx:id='table'><columns><TableColumn fx:id='age'/></columns></TableView>");
    project.build(
        "var ui = new PageLayout(bind); TextField name = ui.name(); TableView<Person> table = ui.table();"
            + " TableColumn<Person, Integer> age = ui.age(); VBox root = ui.root(); return root;");

    assertThat(project.compile()).isEmpty();
    assertThat(project.build("Label name = new PageLayout(bind).name(); return name;").compile())
        .singleElement()
        .asString()
        .contains("TextField cannot be converted to javafx.scene.control.Label");
  }

  @Test
  void idsInIncludedFilesAreReachableUnderTheIncludesId() throws Exception {
    project.layout(
        "<fx:include fx:id='home' source='parts/Address.fxml'/><fx:include fx:id='work' source='/app/parts/Address.fxml'/><fx:include source='parts/Code.fxml'/>");
    project.resource(
        "app/parts/Address.fxml",
        LayoutProject.document(
            "<Label fx:id='city' text='${model.name}'/><fx:include fx:id='zip' source='Code.fxml'/>"));
    project.resource("app/parts/Code.fxml", LayoutProject.document("<TextField fx:id='code'/>"));
    project.build(
        "var ui = new PageLayout(bind); ui.root().setUserData(java.util.List.of(ui.homeCity().getParent() == ui.home(),"
            + " ui.workZipCode().getParent().getParent() == ui.work(), ui.code().getParent().getParent() == ui.root())); return ui.root();");

    Screen.show(
        project.view(),
        ada,
        screen -> {
          assertThat(screen.binder.root().getUserData()).isEqualTo(List.of(true, true, true));
          assertThat(screen.text("city")).isEqualTo("Ada");
        });
  }

  @Test
  void fxRootIsGivenToTheConstructorAndFxControllerIsIgnored() throws Exception {
    project.resource(
        "app/Page.fxml",
        LayoutProject.IMPORTS
            + "<fx:root type='VBox' fx:controller='gone.Old' spacing='4' "
            + LayoutProject.FX
            + "><Button onAction='#go'/></fx:root>");
    project
        .members("void go() {}")
        .build("var box = new VBox(); new PageLayout(bind, this, box); return box;");

    Screen.show(
        project.view(),
        ada,
        screen -> assertThat(((VBox) screen.binder.root()).getSpacing()).isEqualTo(4));
  }

  @Test
  void aCustomControlFromTheSameCompilationWorksEvenIfItsConstructorThrows() throws Exception {
    project.source(
        "app/Badge.java",
        """
        package app;
        final class Badge<T extends Comparable<T>> extends javafx.scene.control.Label {
          enum Level { LOW, VERY_HIGH }
          Badge(@javafx.beans.NamedArg("level") Level level) throws java.io.IOException {
            if (level == Level.LOW) { throw new java.io.IOException("Too low"); }
            setText(level.name());
          }
        }""");
    project.layout("<app.Badge fx:id='badge' level='veryHigh' disable='${model.active}'/>");
    Screen.show(
        project.view(), ada, screen -> assertThat(screen.text("badge")).isEqualTo("VERY_HIGH"));

    Object failing = project.layout("<app.Badge level='LOW'/>").view();
    assertThatThrownBy(() -> Screen.show(failing, ada, screen -> {}))
        .hasRootCauseMessage("Too low");
  }

  @Test
  void nestedAndGenericViewsAndPrivateModelsGetLayouts() {
    project
        .layout("<Label text='${model.name}'/>")
        .resource("app/Plain.fxml", LayoutProject.document(""));
    project.members(
        """
        private record Hidden() {}
        @Layout("Plain.fxml") static final class Inner implements View<Hidden> {
          @Override public Node build(Binder<Hidden> bind) { return new InnerLayout(bind).root(); }
        }
        @Layout("Page.fxml") static final class Cell<T extends Person> implements View<T> {
          @Override public Node build(Binder<T> bind) { return new CellLayout<>(bind).root(); }
        }""");

    assertThat(project.compile()).isEmpty();
  }

  @Test
  void theFileMayLieBesideTheSourceOrInAFolderThatAnOptionNames() throws Exception {
    project.source("app/Page.fxml", LayoutProject.document("<fx:include source='/Far.fxml'/>"));
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.writeString(
        elsewhere.resolve("Far.fxml"), LayoutProject.document("<Label id='a' text='Far'/>"));

    assertThat(
            project.compile(
                "-Abuckler.resources=" + elsewhere, "-cp", System.getProperty("java.class.path")))
        .isEmpty();
    Screen.show(project.load(), ada, true, screen -> assertThat(screen.text("a")).isEqualTo("Far"));
  }

  @Test
  void theSameInputGivesTheSameSourceAnywhere() throws Exception {
    String markup =
        "<Spinner fx:id='a' min='1' max='5' editable='true' prefWidth='3'/><Label text='${a.value + model.name}'/>";
    LayoutProject other = new LayoutProject(folder.resolve("other")).build(PLAIN);

    assertThat(project.layout(markup).compile()).isEmpty();
    assertThat(other.layout(markup).compile()).isEmpty();
    assertThat(project.generated()).isEqualTo(other.generated());
  }

  @Test
  void aLayoutClassOlderThanItsFileIsReportedOnceAndOnlyInDevelopment() throws Exception {
    Object view = project.layout("<Label/>").view();
    project.layout("<Button/>");

    assertThat(Screen.show(view, ada, false, screen -> {}).failures).isEmpty();
    assertThat(Screen.show(view, ada, true, screen -> {}).failures)
        .containsExactly(
            "The layout Page.fxml: Page.fxml has changed since its layout class was generated, so the view shows the old layout. Rebuild the project.");
    assertThat(Screen.show(view, ada, true, screen -> {}).failures).isEmpty();
    assertThat(Screen.show(project.view(), ada, true, screen -> {}).failures).isEmpty();
  }

  @Test
  void aNamedModuleNeedsNoOpens() throws Exception {
    // The module reads Buckler and JavaFX from the class path, where this test has them.
    project.source("module-info.java", "module app { exports app; }");
    project.resource("app/messages.properties", "hi=Hello").resource("app/my style.css", "");
    project.layout("<Label id='a' text='%hi' stylesheets='@my%20style.css'/>");
    assertThat(
            project.compile(
                "--add-reads",
                "app=ALL-UNNAMED",
                "-Xlint:-exports,-missing-explicit-ctor",
                "-cp",
                System.getProperty("java.class.path")))
        .isEmpty();
    for (String name : List.of("messages.properties", "my style.css")) {
      Files.copy(
          project.resources().resolve("app").resolve(name),
          project.classes().resolve("app").resolve(name));
    }
    var modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(project.classes()), ModuleFinder.of(), Set.of("app"));
    var layer =
        ModuleLayer.defineModulesWithOneLoader(
            modules, List.of(ModuleLayer.boot()), getClass().getClassLoader());
    Module app = layer.layer().findModule("app").orElseThrow();
    layer.addReads(app, getClass().getModule());
    assertThat(app.getResourceAsStream("app/messages.properties")).as("closed to others").isNull();

    Screen.show(
        Class.forName(app, "app.Page").getConstructor().newInstance(),
        ada,
        screen -> {
          assertThat(screen.text("a")).isEqualTo("Hello");
          assertThat(Path.of(URI.create(screen.find(Label.class, "a").getStylesheets().get(0))))
              .exists();
        });
  }
}

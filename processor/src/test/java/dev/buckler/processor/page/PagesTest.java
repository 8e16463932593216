package dev.buckler.processor.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.processor.inject.Project;
import dev.buckler.processor.layout.LayoutProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
  private static final String IMPORTS =
      "package app; import dev.buckler.view.*; import dev.buckler.viewmodel.ViewModel;"
          + " import dev.buckler.viewmodel.navigation.PageViewModel;";

  private static final String BLANK =
      "public abstract class Blank<M> implements View<M> { protected Blank() {}"
          + " public javafx.scene.Node build(Binder<M> bind) { return null; } }";

  private static final String HOME =
      "class Home extends PageViewModel<Void, Void> {} @Page class HomePage extends Blank<Home> {}";

  @TempDir Path folder;

  private Project project(String source) {
    return new Project(folder.resolve("main"))
        .source("app/Blank.java", IMPORTS + BLANK)
        .source("app/App.java", IMPORTS + source);
  }

  @Test
  void pagesAndViewModelsRegisterThemselvesAndGetTheirDependencies() throws Exception {
    Project project =
        project(
            HOME
                + """
                @Singleton class Store {}
                class People extends PageViewModel<String, Void> { @Inject People(Store store) {} }
                class Part extends ViewModel { @Inject Part() {} }
                class Plain extends ViewModel {}
                class Row extends ViewModel { @Inject Row(@Given String name, Store store) {} }
                class Cell extends Blank<String> { @Inject Cell(Store store) {} }
                @Page class PeoplePage extends Blank<People> {
                  final Cell cell;
                  @Inject PeoplePage(Cell cell) { this.cell = cell; }
                }
                class App {
                  static Object run(Services services) {
                    var container = services.strict().build();
                    var scope = container.openScope();
                    return List.of(
                        container.keys(),
                        container.all(dev.buckler.view.generated.PageEntry.class).stream()
                            .map(entry -> entry.viewModel().getName() + "=" + scope.get(entry.page()).getClass().getName())
                            .toList(),
                        scope.get(PeoplePage.class).cell != scope.get(PeoplePage.class).cell,
                        scope.get(Home.class) != scope.get(Home.class),
                        scope.create(Row.class, "name").getClass().getName()).toString();
                  }
                }
                """);

    assertThat(project.build().run("app.App"))
        .isEqualTo(
            "[[Home, HomePage, PageEntry, Part, People, PeoplePage, Store],"
                + " [app.Home=app.HomePage, app.People=app.PeoplePage], true, true, app.Row]");
  }

  @Test
  void pageMayUseTheLayoutClassGeneratedBesideIt() throws Exception {
    Project project =
        project(
            """
            class App {
              static Object run(Services services) { return services.strict().build().keys().toString(); }
            }
            """);
    project.withProcessor(new LayoutProcessor());
    project.source(
        "app/TextPage.java",
        IMPORTS
            + """
            @Page @Layout("Text.fxml") class TextPage implements View<String> {
              TextPageLayout ui;
              public javafx.scene.Node build(Binder<String> bind) {
                ui = new TextPageLayout(bind);
                return ui.root();
              }
            }
            """);
    Path resources = Files.createDirectories(project.classes().resolve("app"));
    Files.writeString(resources.resolve("Text.fxml"), "<javafx.scene.Group/>");

    assertThat(project.build().run("app.App")).isEqualTo("[TextPage, PageEntry]");
  }

  @Test
  void pageThatIsNotAViewIsAnError() {
    assertThat(project("\n@Page class Odd {}").diagnostics())
        .containsExactly(
            "2: Odd is a @Page but not a view. Implement View<M>, where M is its view model."
                + " [BKL201]");
  }

  @Test
  void pageMustNameItsViewModel() {
    Project project =
        project(
            "@Page class Any<M> extends Blank<M> {}"
                + " @Page @SuppressWarnings({\"rawtypes\", \"unchecked\"}) class Raw extends Blank {}");

    assertThat(project.diagnostics())
        .hasSize(2)
        .allMatch(text -> text.matches(".* does not say which view model it shows.*\\[BKL202]"));
  }

  @Test
  void twoPagesForOneViewModelAreAnError() {
    assertThat(project(HOME + "\n@Page class Other extends Blank<Home> {}").diagnostics())
        .containsExactly(
            "2: Other is a second page for Home, which has app.HomePage. Remove @Page from one of"
                + " them. [BKL203]");
  }

  @Test
  void secondPageAddedInAnIncrementalBuildIsAnError() {
    Project project = project(HOME).build();
    project.source("app/Other.java", IMPORTS + "@Page class Other extends Blank<Home> {}");

    assertThat(project.diagnostics()).anyMatch(text -> text.endsWith("[BKL203]"));
  }

  @Test
  void viewModelWithNoPageBesideOtherPagesIsAnError() {
    Project project =
        project(
            HOME
                + "abstract class Base extends PageViewModel<Void, Void> {}"
                + "\nclass Lost extends Base {}");

    assertThat(project.diagnostics())
        .containsExactly(
            "2: Lost has no page. Write a @Page class that implements View<Lost>, or make it"
                + " abstract. [BKL204]");
  }

  @Test
  void ancestorsPageServesASubclassHereOrInAnotherCompilation() {
    Project main =
        project("")
            .source("app/Home.java", IMPORTS + HOME + "class Special extends Home {}")
            .build();

    Project test =
        new Project(folder.resolve("test"))
            .dependingOn(main.classes())
            .source(
                "app/Fake.java",
                IMPORTS
                    + "class Fake extends Home {}"
                    + " @Page class TextPage extends Blank<String> {}");
    assertThat(test.diagnostics()).isEmpty();
  }

  @Test
  void viewModelsCompiledWithoutAnyPageAreLeftForStartUp() {
    assertThat(project("class Alone extends PageViewModel<Void, Void> {}").diagnostics()).isEmpty();
  }
}

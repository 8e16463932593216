package dev.buckler.manual;

import static dev.buckler.viewmodel.navigation.RouteParameter.choice;
import static dev.buckler.viewmodel.navigation.RouteParameter.integer;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.host.Environment;
import dev.buckler.testkit.By;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.testkit.Leaks;
import dev.buckler.testkit.TestApp;
import dev.buckler.testkit.User;
import dev.buckler.view.Binder;
import dev.buckler.view.View;
import dev.buckler.view.app.App;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.view.page.Frame;
import dev.buckler.view.page.OwnFrame;
import dev.buckler.view.page.PageHost;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.dialog.FileChoice;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the pages on navigation, dialogs, the application and testing. */
class ManualExamplesTest {
  record Person(String name) {}

  enum Tab {
    INFO,
    NOTES
  }

  record Visit(int id, Tab tab) {}

  interface Directory {
    void save(Person person);
  }

  static final class PeopleViewModel extends PageViewModel<Void, Void> {
    final Command<Person> edit;

    @Inject
    PeopleViewModel(Directory directory, Navigator navigator) {
      edit =
          asyncCommand(
              person ->
                  navigator
                      .push(EditViewModel.class, person)
                      .thenAccept(result -> result.ifPresent(directory::save)));
    }
  }

  static final class EditViewModel extends PageViewModel<Person, Person> {
    final StringProperty name = new SimpleStringProperty("");
    final Command<Void> save = command(this::save);
    private final Dialogs dialogs;
    private String savedName = "";

    @Inject
    EditViewModel(Dialogs dialogs) {
      this.dialogs = dialogs;
    }

    @Override
    protected void prepare(Person person) {
      savedName = person.name();
      name.set(savedName);
      setTitle(savedName);
    }

    private void save() {
      savedName = name.get();
      finish(new Person(savedName));
    }

    @Override
    protected CompletionStage<Boolean> canLeave() {
      return name.get().equals(savedName)
          ? completedFuture(true)
          : dialogs.confirmDestructive(
              Phrase.of("Discard changes?"),
              Phrase.of("They are not saved."),
              Phrase.of("Discard"));
    }
  }

  static final class PersonViewModel extends PageViewModel<Visit, Void> {
    @Override
    protected void prepare(Visit visit) {
      setTitle(visit.id() + " " + visit.tab());
    }
  }

  static final class ShellViewModel extends PageViewModel<Void, Void> {
    final Navigator content;
    private final List<String> links;

    @Inject
    ShellViewModel(Navigator navigator, Environment environment) {
      content = navigator.nested();
      links = environment.arguments();
    }

    @Override
    protected CompletionStage<?> load() {
      return content
          .reset(PeopleViewModel.class)
          .thenCompose(
              shown -> links.isEmpty() ? completedFuture(true) : content.open(links.get(0)));
    }
  }

  static final class ShellPage implements View<ShellViewModel>, OwnFrame {
    @Override
    public Node build(Binder<ShellViewModel> bind) {
      var pane = new BorderPane(bind.include(new PageHost(), vm -> vm.content));
      pane.setLeft(new Label("Sidebar"));
      return pane;
    }
  }

  static final class Chrome implements View<Frame> {
    @Override
    public Node build(Binder<Frame> bind) {
      var back = new Button("Back");
      var title = new Label();
      var pane = new BorderPane();
      pane.setTop(new HBox(back, title));
      bind.with(back).click(Frame::back);
      bind.with(title).oneWay(Label::textProperty, Frame::title, Converters.phrase());
      bind.with(pane).once(BorderPane::centerProperty, Frame::content);
      return pane;
    }
  }

  static final class StaffApp implements App {
    public static void main(String[] args) {
      builder().run(args);
    }

    static AppBuilder builder() {
      return App.builder("staff-directory", ShellViewModel.class)
          .title(Phrase.of("Staff"))
          .app(StaffApp.class)
          .frame(new Chrome())
          .route(
              Route.at("people/{id}")
                  .page(PeopleViewModel.class)
                  .page(
                      PersonViewModel.class,
                      integer("id").and(choice("tab", Tab.class).orElse(Tab.INFO), Visit::new)))
          .page(ShellViewModel.class, new ShellPage())
          .page(PeopleViewModel.class, ManualExamplesTest::peoplePage)
          .page(EditViewModel.class, ManualExamplesTest::editPage)
          .page(PersonViewModel.class, bind -> new Label("Person"));
    }

    @Override
    public void windowCreated(Stage window) {
      window.setMinWidth(400);
    }
  }

  private static Node peoplePage(Binder<PeopleViewModel> bind) {
    var edit = new Button("Edit");
    bind.with(edit).click(vm -> vm.edit, vm -> new Person("Ada"));
    return edit;
  }

  private static Node editPage(Binder<EditViewModel> bind) {
    var name = new TextField();
    var save = new Button("Save");
    name.setId("name");
    bind.with(name).twoWay(TextField::textProperty, vm -> vm.name);
    bind.with(save).click(vm -> vm.save);
    return new VBox(name, save);
  }

  private final List<Person> saved = new ArrayList<>();
  private final AppBuilder builder =
      StaffApp.builder()
          .services(services -> services.addInstance(Directory.class, saved::add).replacing());

  @Test
  void leavingAnEditAsksFirst() {
    try (var app = TestApp.start(builder)) {
      app.page(PeopleViewModel.class).edit.run(new Person("Ada"));
      app.page(EditViewModel.class).name.set("Ada L.");
      app.back();
      assertThat(app.question().title()).isEqualTo("Discard changes?");
      app.question().answer("Discard");
      assertThat(app.pages()).containsExactly(ShellViewModel.class, PeopleViewModel.class);
      assertThat(saved).isEmpty();
    }
  }

  @Test
  void aLinkOnTheCommandLineOpensItsPages() {
    try (var app = TestApp.start(builder, "people/42?tab=notes")) {
      assertThat(app.page(PersonViewModel.class).title().getValue().in(Locale.ROOT))
          .isEqualTo("42 NOTES");
    }
  }

  @Test
  void anEditIsSaved(@TempDir Path pictures) {
    try (var app = HeadlessApp.start(builder)) {
      User user = app.user();
      user.click(By.text("Edit"));
      user.type(By.id("name"), "Ada L.");
      user.snapshot(pictures.resolve("edit.png"));
      user.click(By.text("Save"));
      user.see(By.text("Edit"));
      assertThat(saved).containsExactly(new Person("Ada L."));
    }
  }

  @Test
  void everyPageOpens() {
    try (var app = HeadlessApp.start(builder)) {
      var opened = app.openEveryPage(new Person("Ada"), new Visit(1, Tab.INFO));
      assertThat(opened).hasSize(4);
    }
  }

  @Test
  void aClosedPageIsCollected() {
    try (var app = TestApp.start(builder)) {
      app.page(PeopleViewModel.class).edit.run(new Person("Ada"));
      var page = new WeakReference<>(app.page(EditViewModel.class));
      app.back();
      Leaks.assertCollected(page);
    }
  }

  @Test
  void aChooserIsAnswered() {
    try (var app = TestApp.start(builder)) {
      Dialogs dialogs = app.get(Dialogs.class);
      FileChoice export =
          FileChoice.titled(Phrase.of("Export"))
              .named("staff.csv")
              .filter(Phrase.of("CSV"), "*.csv");
      dialogs
          .saveFile(export)
          .thenAccept(file -> file.ifPresent(path -> dialogs.toast(Phrase.of("Chose " + path))));
      app.chooseFiles(Path.of("staff.csv"));
      assertThat(app.toasts()).containsExactly("Chose staff.csv");
    }
  }
}

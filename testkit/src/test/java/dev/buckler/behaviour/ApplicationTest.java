package dev.buckler.behaviour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.host.HostLifetime;
import dev.buckler.host.HostedService;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.view.Binder;
import dev.buckler.view.View;
import dev.buckler.view.app.App;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.view.app.Appearance;
import dev.buckler.view.generated.PageEntry;
import dev.buckler.viewmodel.device.Clipboard;
import dev.buckler.viewmodel.device.Display;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.text.AppLocale;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplicationTest extends ScreenTest {
  static final class Journal implements App, HostedService, AutoCloseable {
    private final Script script;

    @Inject
    Journal(Script script) {
      this.script = script;
    }

    @Override
    public void start() {
      script.log.add(Platform.isFxApplicationThread() ? "app started" : "service started");
    }

    @Override
    public void windowCreated(Stage window) {
      script.log.add("window created");
    }

    @Override
    public void stop() {
      script.log.add("service stopped");
    }

    @Override
    public void close() {
      script.log.add("singleton closed");
    }
  }

  static final class Special extends Named {
    @Inject
    Special(Script script, Navigator navigator, Dialogs dialogs, Script.Unit unit) {
      super(script, navigator, dialogs, unit);
    }
  }

  record Caption(String words) implements View<Named> {
    @Override
    public Node build(Binder<Named> bind) {
      return new Label(words);
    }
  }

  static final class Orphan extends PageViewModel<Void, Void> {}

  private AppBuilder withJournal() {
    return script.app().app(Journal.class).configure(host -> host.hosted(Journal.class));
  }

  private AppBuilder withGeneratedCaptionPage() {
    return App.builder("generated", Home.class)
        .page(Home.class, new ProbeView())
        .services(
            services -> {
              services.addInstance(Script.class, script);
              services.addScoped(Script.Unit.class);
              services.addInstance(PageEntry.class, new PageEntry(Named.class, Caption.class));
              services.addTransient(Caption.class).from(request -> new Caption("from a factory"));
            });
  }

  @Test
  void closingTheLastWindowStopsPagesThenHostedServicesThenSingletons() {
    start(withJournal());
    var stopped = app.get(HostLifetime.class).stopped().toCompletableFuture();
    user.closeWindow();
    user.await("the stop", stopped::isDone);
    assertThat(script.log)
        .startsWith("service started", "app started", "Home.prepare")
        .containsSubsequence("window created", "Home.appearing")
        .endsWith("Home.scopeClosed", "service stopped", "singleton closed");
  }

  @Test
  void aFirstPageThatFailsStopsWhatHadStarted() {
    var failure = script.fail("Home.initialize");
    assertThatThrownBy(() -> HeadlessApp.start(withJournal()))
        .hasMessage("Cannot start: Home could not be opened: Home.initialize broke")
        .hasCause(failure);
    assertThat(script.log).endsWith("Home.scopeClosed", "service stopped", "singleton closed");
  }

  @Test
  void aSubclassReusesItsParentsPageAndItsFactoryUnlessItHasItsOwn() {
    start(withGeneratedCaptionPage());
    begin(() -> home.navigator.push(Special.class, "A"));
    user.see(text("from a factory"));
    app.close();
    start(withGeneratedCaptionPage().page(Special.class, new Caption("its own")));
    begin(() -> home.navigator.push(Special.class, "A"));
    user.see(text("its own"));
  }

  @Test
  void whatIsMissingIsReportedAllAtOnceBeforeAWindowOpens() {
    AppBuilder wrong = script.app().styleSheet(null).font("my font", null);
    assertThatThrownBy(
            () ->
                HeadlessApp.start(
                    wrong.services(services -> services.addTransient(Orphan.class)),
                    "--Locale=not a tag"))
        .hasMessageContainingAll(
            "Cannot start: 5 problems.",
            "Style sheet number 1 was not found: its URL is null.",
            "The font \"my font\" was not found",
            "The font alias \"my font\" must be letters, digits and hyphens.",
            "The setting Locale, from the argument --Locale, is \"not a tag\".",
            "Orphan has no page. Write a View<Orphan> with @Page");
    assertThat(script.log).isEmpty();
  }

  @Test
  void aMissingServiceAMissingPageAndABadRouteComeInOneReport() {
    AppBuilder wrong =
        App.builder("wrong", Home.class)
            .page(Home.class, new ProbeView())
            .services(services -> services.addScoped(Script.Unit.class))
            .services(services -> services.addTransient(Orphan.class))
            .route(Route.at("people/{id}").page(Home.class));
    assertThatThrownBy(() -> HeadlessApp.start(wrong))
        .hasMessageContainingAll("3 problems", "Script", "Orphan has no page", "{id}");
  }

  @Test
  void aPlatformsRegistrationsComeFirstWheneverTheyAreAdded() {
    AppBuilder shared = script.app().services(services -> script.log.add("shared"));
    start(shared.host(host -> host.platform(context -> script.log.add("platform"))));
    assertThat(script.log).startsWith("platform", "shared");
  }

  @Test
  void theFirstLocaleComesFromASetting() {
    app = HeadlessApp.start(script.app(), "--Locale=de_CH");
    assertThat(app.get(AppLocale.class).get()).isEqualTo(Locale.forLanguageTag("de-CH"));
  }

  @Test
  void styleSheetsReachEveryWindowAndFollowAChange(@TempDir Path folder) throws IOException {
    Path sheet = Files.writeString(folder.resolve("app.css"), ".text-field { -fx-opacity: 0.5 }");
    start(script.app().styleSheet(sheet.toUri().toURL()));
    begin(() -> home.navigator.openWindow(Named.class, "A"));
    List<Node> fields = List.of(user.see(id("Home-input")), user.see(id("A-input")));
    user.await("the sheet", () -> fields.stream().allMatch(field -> field.getOpacity() == 0.5));
    user.run(() -> app.get(Appearance.class).styleSheets().clear());
    user.await("no sheet", () -> fields.stream().allMatch(field -> field.getOpacity() == 1));
  }

  @Test
  void aFontIsKnownByItsAliasInCodeAndAsAStyleClass() {
    URL icons = getClass().getResource("/META-INF/resources/feather/4.28/fonts/feather.ttf");
    start(script.app().font("brand", icons));
    var field = (TextField) user.see(id("Home-input"));
    user.run(() -> field.getStyleClass().add("font-brand"));
    Font font = user.get(() -> app.get(Appearance.class).font("brand", 20));
    assertThat(font.getFamily()).isEqualTo("FeatherIcons");
    assertThat(user.get(field::getFont).getFamily()).isEqualTo(font.getFamily());
    assertThatThrownBy(() -> app.get(Appearance.class).font("bland", 20))
        .hasMessage("No font has the alias \"bland\". The aliases are [brand].");
  }

  @Test
  void aFileThatIsNoFontFailsTheStart(@TempDir Path folder) throws IOException {
    URL file = Files.writeString(folder.resolve("brand.ttf"), "not a font").toUri().toURL();
    assertThatThrownBy(() -> HeadlessApp.start(script.app().font("brand", file)))
        .hasMessage(
            "Cannot load the font \"brand\" from "
                + file
                + ": it is no TrueType or OpenType font.");
  }

  @Test
  void anUncaughtExceptionOnTheUiThreadGoesToTheErrorHandler() {
    start();
    var failure = new IllegalStateException("in a handler");
    Platform.runLater(
        () -> {
          throw failure;
        });
    assertThat(app.takeFailures()).containsExactly(failure);
  }

  @Test
  void theClipboardAndTheDisplayAreTheToolkits() {
    start();
    user.run(() -> app.get(Clipboard.class).setText("copied"));
    assertThat(user.get(app.get(Clipboard.class)::text)).contains("copied");
    assertThat(user.get(() -> app.get(Display.class).primary().getValue().width()))
        .isEqualTo(user.get(() -> Screen.getPrimary().getVisualBounds().getWidth()));
  }
}

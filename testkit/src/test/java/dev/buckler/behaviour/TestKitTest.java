package dev.buckler.behaviour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Lasting;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.testkit.HeadlessView;
import dev.buckler.testkit.Leaks;
import dev.buckler.testkit.TestApp;
import dev.buckler.testkit.TestUiThread;
import dev.buckler.view.View;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.navigation.Navigator;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test kit's own promises: above all, that its checks can fail. */
class TestKitTest {
  private final Script script = new Script();

  static final class Search extends ViewModel {
    final List<String> found = new ArrayList<>();
    final Command<String> search =
        this.<String, String>backgroundCommand((query, progress) -> query + "!", found::add)
            .debounce(Duration.ofMillis(300));
  }

  @Test
  void timePassesAndBackgroundWorkRunsOnlyWhenTheTestSaysSo() {
    try (var ui = TestUiThread.start();
        var model = new Search()) {
      Instant before = ui.clock().instant();
      model.search.run("ada");
      ui.advance(Duration.ofMillis(299));
      assertThat(model.found).isEmpty();
      ui.advance(Duration.ofMillis(1));
      assertThat(model.found).containsExactly("ada!");
      assertThat(ui.clock().instant()).isEqualTo(before.plusMillis(300));
    }
  }

  @Test
  void aFailureThatTheTestDidNotTakeFailsItOnClosing() {
    script.fail("Home.load");
    assertThatThrownBy(TestApp.start(script.app())::close)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Loading Home: java.lang.IllegalStateException: Home.load broke");
  }

  @Test
  void aServiceCanBeReplacedAndTheClockIsTheTests() {
    var fake = new Script();
    AppBuilder builder =
        script.app().services(services -> services.addInstance(Script.class, fake).replacing());
    try (var app = TestApp.start(builder)) {
      assertThat(app.page(Home.class).script).isSameAs(fake);
      assertThat(app.get(Clock.class)).isSameAs(app.thread().clock());
    }
  }

  @Test
  void anObjectThatIsKeptIsNoticed() {
    assertThatThrownBy(() -> Leaks.assertCollected(new WeakReference<>(script)))
        .hasMessageStartingWith("dev.buckler.behaviour.Script is still reachable.");
  }

  @Test
  void theSmokeTestOpensEveryPageAndNamesEachThatFails() {
    try (var app = HeadlessApp.start(script.app())) {
      assertThat(app.openEveryPage(7, "A")).containsExactly(Home.class, Named.class, Lasting.class);
      assertThat(script.log).contains("A.load", "A.destroy", "Lasting.load", "Lasting.destroy");
      script.fail("Lasting.load");
      assertThatThrownBy(app::openEveryPage)
          .hasMessageContainingAll(
              "2 of 3 pages failed:",
              "Named: Give openEveryPage an argument of java.lang.String",
              "Lasting.load broke");
      assertThat(app.pages()).containsExactly(Home.class);
    }
  }

  @Test
  void aClickScrollsToItsTargetAndFailsIfThatIsCovered() {
    var clicks = new AtomicInteger();
    View<String> view =
        bind -> {
          var far = new Button("Far");
          far.setOnAction(event -> clicks.incrementAndGet());
          var scroller = new ScrollPane(new VBox(2000, new Label("Near"), far));
          scroller.setPrefSize(200, 200);
          var lid = new Pane();
          lid.setId("lid");
          return new VBox(new StackPane(new Button("Under"), lid), scroller);
        };
    try (var shown = HeadlessView.mount(view, "")) {
      shown.user().click(text("Far"));
      assertThat(clicks).hasValue(1);
      assertThatThrownBy(() -> shown.user().click(text("Under")))
          .hasMessage("A click on \"Under\" landed on Pane[id=lid]");
    }
  }

  @Test
  void aSecondaryClickOpensAContextMenuWhoseItemsCanBeClicked() {
    var copies = new AtomicInteger();
    View<String> view =
        bind -> {
          var copy = new MenuItem("Copy");
          copy.setOnAction(event -> copies.incrementAndGet());
          var label = new Label("Some words");
          label.setContextMenu(new ContextMenu(copy));
          return label;
        };
    try (var shown = HeadlessView.mount(view, "")) {
      shown.user().click(text("Some words"), MouseButton.SECONDARY);
      shown.user().click(text("Copy"));
      assertThat(copies).hasValue(1);
    }
  }

  @Test
  void backActsOnThePageThatCoversANestedStack() {
    try (var app = TestApp.start(script.app())) {
      app.page(Home.class).nest().reset(Named.class, "A");
      app.get(Navigator.class).push(Lasting.class);
      assertThat(app.pages()).containsExactly(Home.class, Named.class, Lasting.class);
      app.back();
      assertThat(app.pages()).containsExactly(Home.class, Named.class);
    }
  }

  @Test
  void aWaitEndsAtOnceWithTheFailureThatKeepsItFromEnding() {
    script.fail("Home.act");
    try (var app = HeadlessApp.start(script.app())) {
      app.user().click(id("Home-act"));
      assertThatThrownBy(() -> app.user().see(text("Saved")))
          .hasMessageContaining("Home.act broke");
    }
  }

  @Test
  void aSnapshotIsAPngOfWhatIsShown(@TempDir Path folder) throws IOException {
    Color colour = Color.rgb(10, 120, 250);
    Path file = folder.resolve("new/shot.png");
    try (var shown = HeadlessView.mount(bind -> new Rectangle(30, 20, colour), "")) {
      shown.user().snapshot(file);
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      var image = new Image(bytes);
      assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(30.0, 20.0);
      assertThat(image.getPixelReader().getColor(29, 19)).isEqualTo(colour);
    }
  }
}

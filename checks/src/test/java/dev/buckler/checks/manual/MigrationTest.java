package dev.buckler.checks.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.testkit.By;
import dev.buckler.testkit.HeadlessView;
import dev.buckler.testkit.User;
import dev.buckler.view.Mounted;
import dev.buckler.view.Views;
import java.io.IOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;

/** The manual's screen behaves the same before and after its move from FXMLLoader. */
class MigrationTest {
  private final BorderPane window = new BorderPane();

  @Test
  void loadedScreenGreets() {
    try (HeadlessView shown = showWindow()) {
      Node screen = shown.user().get(this::load);
      shown.user().run(() -> window.setCenter(screen));
      greets(shown.user());
    }
  }

  @Test
  void mountedScreenGreets() {
    try (HeadlessView shown = showWindow()) {
      Runnable leave = shown.user().get(this::mount);
      greets(shown.user());
      shown.user().run(leave);
    }
  }

  private Node load() throws IOException {
    return FXMLLoader.load(getClass().getResource("GreeterBefore.fxml"));
  }

  private Runnable mount() {
    var model = new GreeterViewModel();
    Mounted screen = Views.mount(new GreeterView(), model);
    window.setCenter(screen.node());
    return () -> {
      screen.close();
      model.close();
    };
  }

  private HeadlessView showWindow() {
    window.setPrefSize(300, 200);
    return HeadlessView.mount(bind -> window, "an existing window");
  }

  private static void greets(User user) {
    Node button = user.see(By.id("greet"));
    assertThat(user.get(button::isDisabled)).isTrue();
    user.type(By.id("name"), "Ada");
    user.click(By.id("greet"));
    assertThat(user.read(By.id("greeting"))).isEqualTo("Hello, Ada");
  }
}

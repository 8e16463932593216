package dev.buckler.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.compare.manual.Counter;
import dev.buckler.compare.manual.GreetingPage;
import dev.buckler.compare.manual.GreetingViewModel;
import dev.buckler.view.Mounted;
import dev.buckler.view.Views;
import java.util.List;
import java.util.concurrent.ExecutionException;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

/**
 * The views in {@code docs/layouts.md}, which Maven compiles with the processor as a user's would.
 */
class ManualExamplesTest {
  @Test
  void theGreetingFollowsTheName() throws ExecutionException {
    List<String> shown =
        FxThread.call(
            getClass().getClassLoader(),
            () -> {
              try (Mounted page = Views.mount(new GreetingPage(), new GreetingViewModel())) {
                TextField name = (TextField) page.node().lookup("#name");
                name.setText("Ada");
                return List.of(
                    name.getPromptText(), ((Label) page.node().lookup("#greeting")).getText());
              }
            });

    assertThat(shown).containsExactly("Your name", "Hello, Ada");
  }

  @Test
  void theCounterCountsClicks() throws ExecutionException {
    String shown =
        FxThread.call(
            getClass().getClassLoader(),
            () -> {
              try (Mounted counter = Views.mount(new Counter(), new Object())) {
                Button button = (Button) counter.node();
                button.fire();
                return button.getText();
              }
            });

    assertThat(shown).isEqualTo("1");
  }
}

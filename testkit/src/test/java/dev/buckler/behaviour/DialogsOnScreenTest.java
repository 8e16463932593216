package dev.buckler.behaviour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.styleClass;
import static dev.buckler.testkit.By.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.host.HostLifetime;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.viewmodel.text.AppLocale;
import dev.buckler.viewmodel.text.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class DialogsOnScreenTest extends ScreenTest {
  private static final Phrase TITLE = Phrase.of("Delete Ada_Example?");
  private static final Phrase MESSAGE = Phrase.of("This cannot be undone.");
  private static final Phrase DELETE = Phrase.of("Delete");

  private <T> T answer(Callable<CompletionStage<T>> question, KeyCode key) {
    var answer = ask(question);
    user.see(text("Delete Ada_Example?"));
    user.press(key);
    user.seeNo(styleClass("buckler-dialog"));
    return answer.getNow(null);
  }

  @Test
  void enterAcceptsAndEscapeCancels() {
    start();
    assertThat(answer(() -> home.dialogs.confirm(TITLE, MESSAGE, DELETE), KeyCode.ENTER)).isTrue();
    assertThat(answer(() -> home.dialogs.confirm(TITLE, MESSAGE, DELETE), KeyCode.ESCAPE))
        .isFalse();
    assertThat(answer(() -> home.dialogs.prompt(TITLE, MESSAGE, "x"), KeyCode.ENTER)).contains("x");
    assertThat(answer(() -> home.dialogs.prompt(TITLE, MESSAGE, "x"), KeyCode.ESCAPE)).isEmpty();
    assertThat(script.log).doesNotContain("Home.enter");
  }

  @Test
  void enterDoesNotAcceptWhatCannotBeUndone() {
    start();
    assertThat(answer(() -> home.dialogs.confirmDestructive(TITLE, MESSAGE, DELETE), KeyCode.ENTER))
        .isFalse();
  }

  @Test
  void aPromptAndAnActionSheetGiveWhatTheUserTypedAndChose() {
    start();
    var name = ask(() -> home.dialogs.prompt(TITLE, MESSAGE, "old"));
    user.type(id("dialog-input"), "Zoë");
    user.click(text("OK"));
    assertThat(name).isCompletedWithValue(Optional.of("Zoë"));
    CompletableFuture<Optional<Integer>> size =
        ask(() -> home.dialogs.choose(TITLE, List.of(1, 2), n -> Phrase.of(n + " kg")));
    user.click(text("2 kg"));
    assertThat(size).isCompletedWithValue(Optional.of(2));
  }

  @Test
  void theFocusStaysInsideADialogAndReturnsToItsButton() {
    script.answer("Home.act", page -> page.dialogs.confirm(TITLE, MESSAGE, DELETE));
    start();
    user.click(id("Home-act"));
    awaitFocus(id("dialog-accept"));
    for (int round = 0; round < 2; round++) {
      user.press(KeyCode.TAB);
      awaitFocus(id("dialog-cancel"));
      user.press(KeyCode.TAB);
      awaitFocus(id("dialog-accept"));
    }
    user.click(id("dialog-cancel"));
    awaitFocus(id("Home-act"));
  }

  @Test
  void theFocusReturnsFromADialogWindowToItsButton() {
    script.answer("Home.act", page -> page.dialogs.showInWindow(Named.class, "A"));
    start();
    user.click(id("Home-act"));
    user.click(id("A-input"));
    user.press(KeyCode.ESCAPE);
    awaitFocus(id("Home-act"));
  }

  @Test
  void aDialogBelongsToTheWindowThatAskedForItIsCentredOnItAndUsesItsTheme() {
    start();
    begin(() -> home.navigator.openWindow(Named.class, "Second"));
    Named second = app.page(Named.class);
    Stage asking = windowOf(id("Second-input"));
    String theme = "data:text/css,.text-field%7B-fx-background-color:red%7D";
    user.run(
        () -> {
          asking.getScene().getStylesheets().add(theme);
          asking.setX(100);
          asking.setY(100);
          asking.setWidth(700);
          asking.setHeight(600);
        });

    begin(() -> second.dialogs.alert(TITLE, MESSAGE));
    assertThat(windowOf(styleClass("buckler-dialog"))).isSameAs(asking);
    assertCentred(user.see(styleClass("buckler-dialog")), asking);
    user.click(text("OK"));

    begin(() -> second.dialogs.showInWindow(Named.class, "Dialog"));
    Stage dialog = windowOf(id("Dialog-input"));
    assertThat(dialog.getOwner()).isSameAs(asking);
    assertThat(dialog.getModality()).isEqualTo(Modality.WINDOW_MODAL);
    assertCentred(dialog.getScene().getRoot(), asking);
    var field = (Region) user.see(id("Dialog-input"));
    assertThat(user.get(() -> field.getBackground().getFills().get(0).getFill()))
        .isEqualTo(Color.RED);
  }

  private void assertCentred(Node dialog, Stage on) {
    Bounds bounds = user.get(() -> dialog.localToScreen(dialog.getLayoutBounds()));
    assertThat(Math.abs(bounds.getCenterX() - on.getX() - on.getWidth() / 2)).isLessThan(2);
    assertThat(Math.abs(bounds.getCenterY() - on.getY() - on.getHeight() / 2)).isLessThan(2);
  }

  @Test
  void aResultIsEmptyOnEscapeAndOnClosingTheWindow() {
    start();
    var modal = ask(() -> home.navigator.pushModal(Named.class, "A"));
    user.press(KeyCode.ESCAPE);
    var dialog = ask(() -> home.dialogs.showInWindow(Named.class, "B"));
    user.see(id("B-input"));
    user.closeWindow();
    assertThat(modal).isCompletedWithValue(Optional.empty());
    assertThat(dialog).isCompletedWithValue(Optional.empty());
    assertThat(app.pages()).containsExactly(Home.class);
  }

  @Test
  void aLeaveGuardKeepsTheWindowOpenUntilTheUserAgrees() {
    script.answer("Home.canLeave", page -> page.dialogs.confirm(TITLE, MESSAGE, DELETE));
    start();
    var stopped = app.get(HostLifetime.class).stopped().toCompletableFuture();
    Stage window = windowOf(id("Home-input"));
    user.closeWindow();
    user.closeWindow();
    user.click(text("Cancel"));
    user.seeNo(text("Cancel"));
    assertThat(user.get(window::isShowing)).isTrue();
    user.closeWindow();
    user.click(text("Delete"));
    user.await("the stop", stopped::isDone);
    assertThat(user.get(window::isShowing)).isFalse();
  }

  @Test
  void anOpenDialogAndAToastFollowTheLanguage() {
    start();
    begin(() -> home.dialogs.confirm(TITLE, MESSAGE, DELETE));
    user.see(text("Cancel"));
    user.run(
        () -> {
          home.dialogs.toast(locale -> "Saved in " + locale.getLanguage());
          app.get(AppLocale.class).set(Locale.GERMAN);
          Node toast = Window.getWindows().get(0).getScene().lookup(".buckler-toast > .label");
          assertThat(((Label) toast).getText()).isEqualTo("Saved in de");
        });
    user.see(text("Abbrechen"));
  }

  @Test
  void aToastTakesNoFocusReplacesTheLastAndGoesByItself() {
    start();
    Parent root = windowOf(id("Home-input")).getScene().getRoot();
    List<String> shown =
        user.get(
            () -> {
              IntStream.range(0, 10).forEach(i -> home.dialogs.toast(Phrase.of("" + i)));
              return root.lookupAll(".buckler-toast > .label").stream()
                  .map(label -> ((Label) label).getText())
                  .toList();
            });
    assertThat(shown).containsExactly("9");
    awaitFocus(id("Home-input"));
    user.seeNo(styleClass("buckler-toast"));
  }

  @Test
  void aFirstPageCanAskAQuestionBeforeItShows() {
    script.answer("Home.initialize", page -> page.dialogs.alert(TITLE, MESSAGE));
    app = HeadlessApp.start(script.app());
    app.user().click(text("OK"));
    app.user().see(id("Home-input"));
  }
}

package dev.buckler.behaviour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.view.View;
import dev.buckler.viewmodel.text.Phrase;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.Test;

/** The keys and menus of a dialog's controls, and of those that it covers. */
class CoveredControlsTest extends ScreenTest {
  private static final View<Probe<?>> MENUS =
      bind -> {
        var entry = new MenuItem("Act");
        entry.setAccelerator(new KeyCodeCombination(KeyCode.F6));
        bind.with(entry).click(vm -> vm.act);
        var list = new ListView<String>();
        bind.items(list, vm -> FXCollections.observableArrayList("Ada"))
            .contextMenu(menu -> menu.add(new MenuItem("Remove")));
        return new VBox(new MenuBar(new Menu("File", null, entry)), list);
      };

  private void alert() {
    begin(() -> home.dialogs.alert(Phrase.of("Title"), Phrase.of("Message")));
    user.see(text("Message"));
  }

  @Test
  void theKeysOfAMenuRestWhileADialogCoversIt() {
    start(script.app().page(Home.class, MENUS));
    alert();
    user.press(KeyCode.F6);
    assertThat(script.log).doesNotContain("Home.act");
    user.press(KeyCode.ESCAPE);
    user.press(KeyCode.F6);
    assertThat(script.log).containsOnlyOnce("Home.act");
  }

  @Test
  void aPageGetsTheKeysOfItsMenuBackFromAModalPageThatHadTheSame() {
    start(script.app().page(Home.class, MENUS).page(Named.class, MENUS));
    begin(() -> home.navigator.pushModal(Named.class, "A"));
    user.press(KeyCode.F6);
    user.press(KeyCode.ESCAPE);
    user.press(KeyCode.F6);
    assertThat(script.log)
        .filteredOn(step -> step.endsWith(".act"))
        .containsExactly("A.act", "Home.act");
  }

  @Test
  void anOpenMenuClosesWhenADialogCoversItsBar() {
    start(script.app().page(Home.class, MENUS));
    user.click(text("File"));
    user.see(text("Act"));
    alert();
    user.seeNo(text("Act"));
  }

  @Test
  void anItemsMenuClosesWhenADialogOrAPageCoversItsList() {
    start(script.app().page(Home.class, MENUS));
    user.click(text("Ada"), MouseButton.SECONDARY);
    user.see(text("Remove"));
    alert();
    user.seeNo(text("Remove"));
    user.click(id("dialog-accept"));

    user.click(text("Ada"), MouseButton.SECONDARY);
    user.see(text("Remove"));
    begin(() -> home.navigator.push(Named.class, "A"));
    user.seeNo(text("Remove"));
  }

  @Test
  void enterAndEscapeWorkWhileADialogsListHasTheFocus() {
    start();
    begin(() -> home.dialogs.show(Named.class, "A"));
    user.click(id("A-list"));
    awaitFocus(id("A-list"));
    user.press(KeyCode.ENTER);
    assertThat(script.log).containsOnlyOnce("A.enter");
    user.press(KeyCode.ESCAPE);
    assertThat(app.pages()).containsExactly(Home.class);
  }

  @Test
  void enterThatActivatesAnItemDoesNotPressTheDefaultButtonToo() {
    View<Probe<?>> picker =
        bind -> {
          var list = new ListView<String>();
          var accept = new Button("OK");
          accept.setDefaultButton(true);
          bind.with(accept).click(vm -> vm.enter);
          bind.items(list, vm -> FXCollections.observableArrayList("Ada"))
              .onActivate(vm -> vm.pick);
          return new VBox(list, accept);
        };
    start(script.app().page(Named.class, picker));
    begin(() -> home.dialogs.show(Named.class, "A"));
    user.click(text("Ada"));
    user.press(KeyCode.ENTER);
    assertThat(script.log).containsOnlyOnce("A.Ada").doesNotContain("A.enter");
  }

  @Test
  void escapeTakesBackAFormattedFieldsTextAndThenClosesTheDialog() {
    View<Probe<?>> formatted =
        bind -> {
          var field = new TextField();
          field.setId("count");
          field.setTextFormatter(new TextFormatter<>(new IntegerStringConverter(), 1));
          return new VBox(field);
        };
    start(script.app().page(Named.class, formatted));
    begin(() -> home.dialogs.showInWindow(Named.class, "A"));
    user.type(id("count"), "2");
    user.press(KeyCode.ESCAPE);
    assertThat(user.read(id("count"))).isEqualTo("1");
    user.press(KeyCode.ESCAPE);
    assertThat(app.pages()).containsExactly(Home.class);
  }
}

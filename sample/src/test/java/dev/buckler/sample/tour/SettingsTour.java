package dev.buckler.sample.tour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.styleClass;
import static dev.buckler.testkit.By.text;

import dev.buckler.testkit.User;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;

/**
 * Switches to dark and German, and goes through the screens again in a small window, by keyboard.
 */
final class SettingsTour {
  private static final int MOST_TAB_STOPS = 40;

  private final Visitor visitor;
  private final User user;

  SettingsTour(Visitor visitor) {
    this.visitor = visitor;
    user = visitor.user;
  }

  void play() {
    visitor.goTo("about");
    user.see(text("Environment"));
    visitor.picture("about");
    user.click(id("more"));
    visitor.seeTitle("About Buckler");
    user.see(text("Apache 2.0"));
    user.press(KeyCode.ALT, KeyCode.LEFT);
    visitor.seeTitle("About");

    visitor.goTo("settings");
    user.click(id("dark"));
    user.click(id("language"));
    user.click(text("Deutsch"));
    visitor.seeTitle("Einstellungen");
    visitor.picture("settings-dark-german");
    visitor.goTo("people");
    user.see(styleClass("person-cell"));
    visitor.picture("people-dark-german");

    Node sidebar = user.see(id("sidebar"));
    user.run(
        () -> {
          var window = (Stage) sidebar.getScene().getWindow();
          window.setWidth(window.getMinWidth());
          window.setHeight(window.getMinHeight());
        });
    byKeyboard();
  }

  private void byKeyboard() {
    tabTo("list");
    user.press(KeyCode.DOWN);
    visitor.picture("small-people");
    user.press(KeyCode.ENTER);
    tabTo("edit");
    visitor.picture("small-person");
    user.press(KeyCode.SPACE);
    tabTo("firstName");
    user.press(KeyCode.BACK_SPACE);
    user.see(text("Diese Angabe ist erforderlich."));
    visitor.picture("small-edit");
    tabTo("revert");
    user.press(KeyCode.SPACE);
    user.press(KeyCode.ESCAPE);
    user.see(id("call"));

    open("departments", "Abteilungen");
    tabTo("tree");
    user.press(KeyCode.DOWN);
    user.seeNo(text("Qualität").in(id("members")));
    visitor.picture("small-departments");

    open("catalogue", "Katalog");
    user.see(text("1.149,00\u00a0€"));
    tabTo("tiles");
    user.press(KeyCode.DOWN);
    visitor.picture("small-tiles");
    user.press(KeyCode.ENTER);
    user.see(id("quantity"));
    visitor.picture("small-dialog");
    user.press(KeyCode.ESCAPE);
    tabTo("showTable");
    user.press(KeyCode.SPACE);
    user.see(text("Kategorie"));
    visitor.picture("small-table");

    open("settings", "Einstellungen");
    tabTo("language");
    user.press(KeyCode.UP);
    visitor.seeTitle("Settings");
    open("about", "About");
  }

  private void open(String section, String title) {
    tabTo(section);
    user.press(KeyCode.SPACE);
    visitor.seeTitle(title);
  }

  private void tabTo(String id) {
    Node wanted = user.see(id(id));
    for (int stops = 0; !user.get(() -> wanted.getScene().getFocusOwner() == wanted); stops++) {
      if (stops == MOST_TAB_STOPS) {
        throw new AssertionError("The Tab key never reaches #" + id);
      }
      user.press(KeyCode.TAB);
    }
  }
}

package dev.buckler.sample.tour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.styleClass;
import static dev.buckler.testkit.By.text;
import static dev.buckler.testkit.By.textContaining;

import dev.buckler.testkit.User;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;

/** Adds, finds, edits, moves and deletes people. */
final class PeopleTour {
  private static final String NAME = "Imogen Zephyr";

  private final Visitor visitor;
  private final User user;
  private final Path database;

  PeopleTour(Visitor visitor, Path database) {
    this.visitor = visitor;
    this.database = database;
    user = visitor.user;
  }

  void play() {
    visitor.goTo("people");
    user.see(styleClass("administrator-cell"));
    user.see(textContaining(" people").in(id("summary")));
    visitor.picture("people");
    add();
    searchAndOpen();
    editWithAGuard();
    saveWhileLocked();
    delete();
    moveSeveral();
    departments();
  }

  private void add() {
    user.click(id("add"));
    visitor.seeTitle("New person");
    user.type(id("firstName"), "Imogen");
    user.type(id("email"), "imogen");
    user.type(id("hours"), "4x");
    user.click(id("save"));
    user.see(text("This is required.").in(id("lastNameError")));
    user.see(text("Enter an address such as name@example.com."));
    user.see(text("Enter a whole number."));
    visitor.picture("form-errors");
    user.type(id("lastName"), "Zephyr");
    user.type(id("jobTitle"), "Release Manager");
    user.type(id("email"), "imogen.zephyr@example.com");
    user.type(id("phone"), "+1 202 555 0143");
    user.type(id("hours"), "32");
    user.press(KeyCode.ENTER);
    user.see(text("Saved " + NAME + "."));
  }

  private void searchAndOpen() {
    user.type(id("search"), "100%");
    user.see(text("Nobody matches this search."));
    visitor.picture("no-match");
    user.type(id("search"), "zéph imo");
    user.see(text("1 person"));
    user.doubleClick(text(NAME));
    visitor.seeTitle(NAME);
    user.see(text("imogen.zephyr@example.com"));
    user.click(id("call"));
    user.see(textContaining("555 0143").in(styleClass("buckler-toast")));
    visitor.picture("person");
  }

  private void editWithAGuard() {
    user.click(id("edit"));
    user.type(id("jobTitle"), "Head of Releases");
    user.click(id("administrator"));
    visitor.picture("edit");
    user.click(id("back"));
    user.see(text("Discard your changes?"));
    visitor.picture("unsaved-changes");
    user.press(KeyCode.ESCAPE);
    user.click(id("save"));
    visitor.seeTitle(NAME);
    user.see(text("Head of Releases"));
    user.see(text("Administrator"));
  }

  private void saveWhileLocked() {
    user.click(id("edit"));
    user.type(id("hours"), "24");
    try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + database.toUri());
        Statement sql = other.createStatement()) {
      sql.execute("BEGIN IMMEDIATE");
      user.click(id("save"));
      user.see(textContaining("Another program is using"));
      visitor.picture("database-locked");
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot lock " + database, e);
    }
    user.click(id("retry"));
    user.seeNo(styleClass("banner"));
    user.see(text("24"));
  }

  private void delete() {
    user.click(id("delete"));
    user.see(text("Delete " + NAME + "?"));
    visitor.picture("confirm-delete");
    user.click(id("dialog-accept"));
    visitor.seeTitle("People");
    user.see(text("Nobody matches this search."));
  }

  private void moveSeveral() {
    user.type(id("search"), "");
    user.click(id("department"));
    user.click(text("Engineering"));
    user.click(styleClass("person-cell"));
    user.press(KeyCode.SHIFT, KeyCode.DOWN);
    user.press(KeyCode.SHIFT, KeyCode.DOWN);
    user.see(textContaining("3 selected"));
    visitor.picture("multiple-selection");
    user.click(id("move"));
    user.see(text("Move to department"));
    visitor.picture("action-sheet");
    user.click(text("Finance"));
    user.see(text("Saved 3 people."));
    user.seeNo(textContaining("selected"));
  }

  private void departments() {
    visitor.goTo("departments");
    user.click(text("Finance").in(id("tree")));
    user.see(text("Finance").in(id("members")));
    user.seeNo(text("Platform").in(id("members")));
    visitor.picture("departments");

    String name = user.read(id("name").in(id("members")));
    visitor.goTo("people");
    user.type(id("search"), name);
    user.click(text(name).in(id("list")), MouseButton.SECONDARY);
    user.click(text("Open in a new window"));
    visitor.seeTitle(name);
    visitor.picture("second-window");
    user.closeWindow();
    user.seeNo(id("call"));
  }
}

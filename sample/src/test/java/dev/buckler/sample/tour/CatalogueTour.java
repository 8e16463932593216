package dev.buckler.sample.tour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.text;

import dev.buckler.sample.catalogue.Product;
import dev.buckler.testkit.User;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;

/** Looks through the products as tiles and as a table, and gets a quote. */
final class CatalogueTour {
  private final Visitor visitor;
  private final User user;

  CatalogueTour(Visitor visitor) {
    this.visitor = visitor;
    user = visitor.user;
  }

  void play() {
    visitor.goTo("catalogue");
    user.click(text("Projector"));
    user.see(text("€1,015.50"));
    visitor.picture("catalogue-tiles");

    user.click(id("quote"));
    user.type(id("quantity"), "3");
    user.see(text("€3,046.50"));
    visitor.picture("custom-dialog");
    user.press(KeyCode.ENTER);
    user.see(text("3 × Projector comes to €3,046.50."));

    user.click(id("showTable"));
    user.click(text("Price"));
    var table = (TableView<?>) user.see(id("table"));
    user.await(
        "the cheapest product first",
        () -> table.getItems().get(0) instanceof Product first && first.name().equals("Mouse"));
    visitor.picture("catalogue-table");
  }
}

package dev.buckler.bench.warm;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** An item of the long list. */
final class Contact {
  final StringProperty name;
  final StringProperty team;
  final BooleanProperty active;

  Contact(int number) {
    name = new SimpleStringProperty("Person " + number);
    team = new SimpleStringProperty(number % 3 == 0 ? "Tools" : "Sales");
    active = new SimpleBooleanProperty(number % 2 == 0);
  }
}

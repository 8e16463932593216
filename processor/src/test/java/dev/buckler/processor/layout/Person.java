package dev.buckler.processor.layout;

import java.time.DayOfWeek;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;

/** The model of the views in these tests, with each kind of member that a path can name. */
public final class Person {
  public record Address(String city, int floor) {}

  public final StringProperty name = new SimpleStringProperty();
  public final IntegerProperty age = new SimpleIntegerProperty();
  public final ObjectProperty<DayOfWeek> dayOff = new SimpleObjectProperty<>();
  public final ObservableList<String> tags = FXCollections.observableArrayList();
  public final ObservableMap<String, String> phones = FXCollections.observableHashMap();
  private final ObjectProperty<Person> boss = new SimpleObjectProperty<>();
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final String secret;

  public Person(String name) {
    this.name.set(name);
    secret = "Lisbon";
  }

  public ObjectProperty<Person> boss() {
    return boss;
  }

  public BooleanProperty activeProperty() {
    return active;
  }

  public Address getAddress() {
    return new Address(secret, 3);
  }
}

package dev.buckler.bench.form;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the form shows, in every version of it: a fictitious person. */
public final class Profile {
  public final StringProperty heading = new SimpleStringProperty("");
  public final StringProperty status = new SimpleStringProperty("");
  public final DoubleProperty progress = new SimpleDoubleProperty(0.5);
  public final StringProperty firstName = new SimpleStringProperty("Ada");
  public final StringProperty lastName = new SimpleStringProperty("Example");
  public final StringProperty nickname = new SimpleStringProperty("Addie");
  public final StringProperty jobTitle = new SimpleStringProperty("Engineer");
  public final StringProperty team = new SimpleStringProperty("Tools");
  public final StringProperty manager = new SimpleStringProperty("Ben Sample");
  public final StringProperty email = new SimpleStringProperty("ada@example.com");
  public final StringProperty phone = new SimpleStringProperty("555 0100");
  public final StringProperty mobile = new SimpleStringProperty("555 0101");
  public final StringProperty street = new SimpleStringProperty("1 Example Road");
  public final StringProperty postcode = new SimpleStringProperty("12345");
  public final StringProperty city = new SimpleStringProperty("Exampleton");
  public final StringProperty country = new SimpleStringProperty("Utopia");
  public final StringProperty building = new SimpleStringProperty("North");
  public final StringProperty desk = new SimpleStringProperty("4.12");
  public final ObservableList<String> offices =
      FXCollections.observableArrayList("East", "North", "West");
  public final StringProperty office = new SimpleStringProperty("North");
  public final BooleanProperty active = new SimpleBooleanProperty(true);
  public final BooleanProperty remote = new SimpleBooleanProperty(false);
  public final BooleanProperty mentor = new SimpleBooleanProperty(true);
  public final BooleanProperty firstAider = new SimpleBooleanProperty(false);
  public final DoubleProperty workload = new SimpleDoubleProperty(80);
  public final DoubleProperty travel = new SimpleDoubleProperty(20);

  public Profile(String heading, String status) {
    this.heading.set(heading);
    this.status.set(status);
  }

  public void save() {
    status.set("Saved");
  }

  public void clear() {
    nickname.set("");
  }

  public void retire() {
    active.set(false);
  }
}

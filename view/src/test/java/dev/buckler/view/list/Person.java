package dev.buckler.view.list;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** A fictitious person, equal only to itself, whose name counts its listeners. */
final class Person {
  final Name name;
  final BooleanProperty active = new SimpleBooleanProperty(true);
  final IntegerProperty age = new SimpleIntegerProperty(40);
  final ObservableList<Person> reports = FXCollections.observableArrayList();

  Person(String name, Person... reports) {
    this.name = new Name(name);
    this.reports.addAll(reports);
  }

  static List<Person> named(String... names) {
    return Stream.of(names).map(Person::new).toList();
  }

  static List<Person> numbered(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Person("p" + i)).toList();
  }

  @Override
  public String toString() {
    return name.get();
  }

  static final class Name extends SimpleStringProperty {
    int listeners;

    Name(String value) {
      super(value);
    }

    @Override
    public void addListener(InvalidationListener listener) {
      listeners++;
      super.addListener(listener);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
      listeners--;
      super.removeListener(listener);
    }
  }
}

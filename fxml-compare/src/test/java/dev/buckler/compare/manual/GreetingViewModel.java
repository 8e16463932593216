package dev.buckler.compare.manual;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

public final class GreetingViewModel {
  final StringProperty name = new SimpleStringProperty("");
}

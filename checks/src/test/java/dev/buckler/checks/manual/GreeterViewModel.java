package dev.buckler.checks.manual;

import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.Command;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

final class GreeterViewModel extends ViewModel {
  final StringProperty name = new SimpleStringProperty("");
  final StringProperty greeting = new SimpleStringProperty("");
  final Command<Void> greet =
      command(() -> greeting.set("Hello, " + name.get())).when(name.isNotEmpty());
}

package dev.buckler.view.list;

import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.Command;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** A view model with a list, a selection, and commands that note what they were run with. */
final class Directory<T> extends ViewModel {
  final ObservableList<T> items;
  final ObjectProperty<T> selected = new SimpleObjectProperty<>();
  final ObservableList<T> chosen = FXCollections.observableArrayList();
  final BooleanProperty allowed = new SimpleBooleanProperty(true);
  final List<Object> ran = new CopyOnWriteArrayList<>();
  final Command<Object> note = command(ran::add).when(allowed);
  final Command<Void> more = command(() -> ran.add("more")).when(allowed);

  Directory(ObservableList<T> items) {
    this.items = items;
  }

  static <T> Directory<T> of(List<T> items) {
    return new Directory<>(FXCollections.observableArrayList(items));
  }
}

package dev.buckler.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.text.AppLocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** Mounts views in a window, and fails a test that leaves an unexpected failure behind. */
abstract class MountFixture {
  final List<String> failures = new CopyOnWriteArrayList<>();
  final AppLocale locale = new AppLocale(Locale.US);
  private final List<Runnable> cleanUps = new ArrayList<>();
  Mounted mounted;

  @BeforeAll
  static void startToolkit() {
    Fx.pulse();
  }

  @AfterEach
  final void closeWindows() {
    Fx.run(() -> cleanUps.forEach(Runnable::run));
    assertThat(failures).isEmpty();
  }

  final <M> Mounted mount(M model, View<M> view) {
    ErrorHandler errors = (where, failure) -> failures.add(where + ": " + failure.getMessage());
    return Fx.get(() -> Views.mount(view, model, errors, locale));
  }

  /** Shows {@code controls} in a column, with the bindings that {@code bindings} declares. */
  final <M> void show(M model, Consumer<Binder<M>> bindings, Node... controls) {
    mounted =
        mount(
            model,
            bind -> {
              bindings.accept(bind);
              var column = new VBox(controls);
              column.getChildren().add(new Button("Elsewhere"));
              return column;
            });
    cleanUps.add(mounted::close);
    cleanUps.add(Fx.show(mounted.node())::close);
  }

  final void leaveField() {
    Fx.run(() -> mounted.node().lookup("VBox > Button").requestFocus());
  }

  static boolean isInvalid(Node control) {
    return control.getPseudoClassStates().contains(PseudoClass.getPseudoClass("invalid"));
  }

  static final class Address {
    final StringProperty city = new SimpleStringProperty();
    final IntegerProperty floor = new SimpleIntegerProperty();

    Address(String name) {
      city.set(name);
    }
  }

  static final class Model extends ViewModel {
    final StringProperty name = new SimpleStringProperty("Ada");
    final IntegerProperty age = new SimpleIntegerProperty(41);
    final DoubleProperty height = new SimpleDoubleProperty(1234.5);
    final BooleanProperty active = new SimpleBooleanProperty(true);
    final ObjectProperty<Address> address = new SimpleObjectProperty<>();
    final List<Object> ran = new CopyOnWriteArrayList<>();
    final CompletableFuture<Void> answer = new CompletableFuture<>();
    final Command<Void> save = command(() -> ran.add(age.get())).when(active);
    final Command<String> greet = command(ran::add);
    final AsyncCommand<Void> load = asyncCommand(() -> answer);
  }
}

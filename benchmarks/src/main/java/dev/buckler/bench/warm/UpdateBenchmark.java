package dev.buckler.bench.warm;

import dev.buckler.view.View;
import dev.buckler.view.Views;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Changes a property of the model and reads the label, since JavaFX's bindings wait for a read. */
@State(Scope.Thread)
public class UpdateBenchmark {
  /** How the label is bound. */
  public enum Link {
    BUCKLER,
    JAVAFX_BIND,
    BUCKLER_PATH,
    BINDINGS_SELECT,
    LISTENER
  }

  /** Public, for the reflection of {@link Bindings#select}. */
  public static final class Address {
    private final StringProperty city = new SimpleStringProperty("");

    public StringProperty cityProperty() {
      return city;
    }

    public String getCity() {
      return city.get();
    }
  }

  @Param public Link link = Link.BUCKLER;

  private final Address first = new Address();
  private final ObjectProperty<Address> address = new SimpleObjectProperty<>(first);
  private final Label label = new Label();
  private boolean flip;

  @Setup
  public void bind() {
    switch (link) {
      case BUCKLER -> mount(model -> model.first.city);
      case JAVAFX_BIND -> label.textProperty().bind(first.city);
      case LISTENER -> first.city.addListener(changed -> label.setText(first.city.get()));
      case BUCKLER_PATH -> mount(model -> model.address.flatMap(Address::cityProperty));
      case BINDINGS_SELECT -> label.textProperty().bind(Bindings.selectString(address, "city"));
    }
  }

  private void mount(Function<UpdateBenchmark, ObservableValue<String>> source) {
    View<UpdateBenchmark> view =
        bind -> {
          bind.with(label).oneWay(Label::textProperty, source);
          return label;
        };
    Views.mount(view, this);
  }

  @Benchmark
  public String update() {
    flip = !flip;
    first.city.set(flip ? "Oslo" : "Rome");
    return label.getText();
  }

  @TearDown(Level.Iteration)
  public void check() {
    for (int i = 0; i < 2; i++) {
      String shown = update();
      Check.same("The label", first.getCity(), shown);
    }
  }
}

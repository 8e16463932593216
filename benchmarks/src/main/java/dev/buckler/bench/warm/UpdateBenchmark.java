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
    JAVAFX_PATH,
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

  /**
   * Whether the objects have outlived a collection, as those of a page that stays open have. The
   * collector's barrier then makes each store of a new value dearer.
   */
  @Param("false")
  public boolean aged;

  private final Address first;
  private final ObjectProperty<Address> address;
  private final Label label;
  private String oslo = "";
  private String rome = "";
  private boolean flip;

  public UpdateBenchmark() {
    // Loading JavaFX nearly fills the young generation, whose collection would age the objects
    // in some forks and not in others.
    var unused = new Label();
    System.gc();
    first = new Address();
    address = new SimpleObjectProperty<>(first);
    label = new Label();
  }

  @Setup
  public void bind() {
    switch (link) {
      case BUCKLER -> mount(model -> model.first.city);
      case JAVAFX_BIND -> label.textProperty().bind(first.city);
      case LISTENER -> first.city.addListener(changed -> label.setText(first.city.get()));
      case BUCKLER_PATH -> mount(model -> model.address.flatMap(Address::cityProperty));
      case JAVAFX_PATH -> label.textProperty().bind(address.flatMap(Address::cityProperty));
      case BINDINGS_SELECT -> label.textProperty().bind(Bindings.selectString(address, "city"));
    }
    if (aged) {
      System.gc();
    }
    // New values are young objects, whatever the age of the property that gets them.
    oslo = String.valueOf("Oslo".toCharArray());
    rome = String.valueOf("Rome".toCharArray());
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
    first.city.set(flip ? oslo : rome);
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

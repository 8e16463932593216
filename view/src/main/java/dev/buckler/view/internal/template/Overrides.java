package dev.buckler.view.internal.template;

import dev.buckler.view.internal.binding.ViewBinder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The triggers on one property, of which the last that holds wins, and the value beneath them. */
final class Overrides<T> implements ChangeListener<T> {
  private static final String RESTYLE = "buckler-restyle";

  private final Object control;
  private final Property<T> target;
  private final List<@Nullable T> layers = new ArrayList<>();
  private final BitSet on = new BitSet();
  private @Nullable T beneath;
  private @Nullable StyleOrigin origin;
  private boolean setting;

  private Overrides(Object control, Property<T> target) {
    this.control = control;
    this.target = target;
  }

  @SuppressWarnings("unchecked") // each is filed under its own target
  static <T> Overrides<T> of(ViewBinder<?> binder, Object control, Property<T> target) {
    return (Overrides<T>) binder.shared(target, () -> new Overrides<>(control, target));
  }

  int addLayer(@Nullable T value) {
    layers.add(value);
    return layers.size() - 1;
  }

  /** The value of each trigger. */
  List<?> values() {
    return layers;
  }

  /** Turns one trigger on or off, and says whether that gave the property back. */
  boolean turn(int layer, boolean holds) {
    if (on.get(layer) == holds) {
      return false;
    }
    if (on.isEmpty()) {
      remember();
      target.addListener(this);
    }
    on.set(layer, holds);
    if (on.isEmpty()) {
      target.removeListener(this);
      restore();
    } else {
      override();
    }
    return on.isEmpty();
  }

  /** A binding has set the property, and that is what to go back to. */
  @Override
  public void changed(ObservableValue<? extends T> property, T before, T now) {
    if (!setting && !Objects.equals(now, layers.get(on.length() - 1))) {
      remember();
      override();
    }
  }

  private void remember() {
    beneath = target.getValue();
    origin = target instanceof StyleableProperty<?> styled ? styled.getStyleOrigin() : null;
  }

  private void override() {
    setting = true;
    try {
      target.setValue(layers.get(on.length() - 1));
    } finally {
      setting = false;
    }
  }

  @SuppressWarnings("unchecked") // a property is styleable with its own type
  private void restore() {
    if (target instanceof StyleableProperty && origin != StyleOrigin.USER) {
      // A plain set would shut the theme out for good.
      ((StyleableProperty<T>) target).applyStyle(origin, beneath);
      boolean unthemed =
          origin == null && (beneath instanceof Number || beneath instanceof Boolean);
      if (control instanceof Node node && !unthemed) {
        // The theme may want another value by now, and only this makes JavaFX ask it.
        node.getStyleClass().add(RESTYLE);
        node.getStyleClass().remove(RESTYLE);
      }
    } else {
      target.setValue(beneath);
    }
    beneath = null;
  }
}

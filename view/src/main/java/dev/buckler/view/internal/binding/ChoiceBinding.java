package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.convert.TwoWayConverter;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.Toggle;
import org.jspecify.annotations.Nullable;

/** Makes a toggle stand for one value of a property. */
final class ChoiceBinding<M, S> extends TwoWayBinding<M, S, Boolean> {
  ChoiceBinding(
      ViewBinder<M> binder,
      Toggle toggle,
      Function<? super M, ? extends Property<S>> source,
      S value) {
    super(
        binder,
        toggle,
        toggle.selectedProperty(),
        source,
        TwoWayConverter.of(current -> current.equals(value), selected -> value));
  }

  /** A toggle goes off because another has gone on, and that one writes the value. */
  @Override
  boolean isEdit(@Nullable Boolean selected) {
    return Boolean.TRUE.equals(selected);
  }
}

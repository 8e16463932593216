package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.convert.Converter;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableNumberValue;
import org.jspecify.annotations.Nullable;

/** Keeps a property equal to a value of the model, converted. */
class OneWayBinding<M, S, T> extends ValueBinding<M, S> {
  final Property<T> target;
  private final Converter<? super S, ? extends T> converter;
  private Converter<? super S, ? extends T> localized;

  OneWayBinding(
      ViewBinder<M> binder,
      Object control,
      Property<T> target,
      Function<? super M, ? extends ObservableValue<? extends S>> source,
      Converter<? super S, ? extends T> converter) {
    super(binder, control, source);
    this.target = target;
    this.converter = converter;
    localized = binder.localize(converter);
  }

  @Override
  protected void show(@Nullable S value) {
    T converted = null;
    try {
      converted = convert(value);
    } finally {
      // Also when the converter throws: an outdated value would pass for the current one.
      set(target, converted);
    }
  }

  final @Nullable T convert(@Nullable S value) {
    return value == null ? localized.whenNull() : localized.convert(value);
  }

  final void refreshIfOneOf(List<?> values) {
    ObservableValue<? extends S> followed = source();
    if (followed != null && values.contains(convert(followed.getValue()))) {
      refresh();
    }
  }

  final Converter<? super S, ? extends T> localized() {
    return localized;
  }

  @Override
  protected void relocalize() {
    Converter<? super S, ? extends T> before = localized;
    localized = binder.localize(converter);
    if (localized != before) {
      refresh();
    }
  }

  /** JavaFX's primitive properties accept null too, but log an exception for it. */
  static <T> void set(Property<T> target, @Nullable T value) {
    if (value == null && target instanceof BooleanProperty flag) {
      flag.set(false);
    } else if (value == null && target instanceof WritableNumberValue number) {
      number.setValue(0);
    } else {
      target.setValue(value);
    }
  }
}

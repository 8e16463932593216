package dev.buckler.view.internal.binding;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.css.Styleable;
import org.jspecify.annotations.Nullable;

/** Keeps the style class that a value names on a control, and takes off only what it put on. */
final class StyleClassBinding<M, S> extends ValueBinding<M, S> {
  private final List<String> classes;
  private final Function<S, @Nullable String> nameOf;
  private @Nullable String added;

  StyleClassBinding(
      ViewBinder<M> binder,
      Styleable control,
      Function<? super M, ? extends ObservableValue<S>> source,
      Function<S, @Nullable String> nameOf) {
    super(binder, control, source);
    classes = control.getStyleClass();
    this.nameOf = nameOf;
  }

  @Override
  protected void show(@Nullable S value) {
    String name = value == null ? null : nameOf.apply(value);
    if (Objects.equals(name, added)) {
      return;
    }
    if (added != null) {
      classes.remove(added);
    }
    added = name == null || name.isEmpty() ? null : name;
    if (added != null) {
      classes.add(added);
    }
  }
}

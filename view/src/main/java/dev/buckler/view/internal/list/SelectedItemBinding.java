package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ValueBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;

/** Keeps a property of the model equal to the item that was selected last. */
final class SelectedItemBinding<M, T> extends ValueBinding<M, T> implements Selection.Listener<T> {
  private final Consumer<List<T>> choose;
  private boolean writing;

  SelectedItemBinding(
      ViewBinder<M> binder,
      Object control,
      Function<? super M, ? extends Property<T>> source,
      Consumer<List<T>> choose) {
    super(binder, control, source);
    this.choose = choose;
  }

  @Override
  protected void show(@Nullable T item) {
    if (!writing) {
      choose.accept(item == null ? List.of() : List.of(item));
    }
  }

  @Override
  @SuppressWarnings("unchecked") // the constructor takes no other kind of source
  public void selected(List<T> items, @Nullable T lead, boolean byUser) {
    Property<T> property = (Property<T>) source();
    if (property == null) {
      return;
    }
    writing = true;
    try {
      property.setValue(lead);
    } finally {
      writing = false;
      if (!Objects.equals(property.getValue(), lead)) {
        refresh(); // the model has refused or corrected the choice
      }
    }
  }
}

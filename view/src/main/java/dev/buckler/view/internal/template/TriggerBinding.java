package dev.buckler.view.internal.template;

import dev.buckler.view.internal.binding.ValueBinding;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.Writes;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Holds a property at a value while a condition is true. */
public final class TriggerBinding<M, T> extends ValueBinding<M, Boolean> {
  private final Property<T> target;
  private final Overrides<T> overrides;
  private final int layer;

  public TriggerBinding(
      ViewBinder<M> binder,
      Object control,
      Function<? super M, ? extends ObservableValue<Boolean>> condition,
      Property<T> target,
      @Nullable T value) {
    super(binder, control, condition);
    this.target = target;
    overrides = Overrides.of(binder, control, target);
    layer = overrides.addLayer(value);
  }

  @Override
  protected boolean attachesLast() {
    return true;
  }

  @Override
  protected void show(@Nullable Boolean holds) {
    if (overrides.turn(layer, Boolean.TRUE.equals(holds))) {
      // A binding may have set the trigger's own value meanwhile, of which JavaFX says nothing.
      binder.showAgainIn(target, overrides.values());
    }
  }

  @Override
  protected void detach() {
    super.detach();
    Writes.by(this, () -> overrides.turn(layer, false));
  }
}

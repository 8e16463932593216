package dev.buckler.viewmodel;

import dev.buckler.viewmodel.internal.NestedProperty;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;

/**
 * Writable nested paths, for two-way bindings. For reading alone, JavaFX's own {@code
 * vm.address.flatMap(Address::city).orElse("none")} does the same.
 */
public final class PropertyPath {
  private PropertyPath() {}

  /** Like {@link #of(ObservableValue, Function, Object)}, with null as the fallback. */
  public static <L, T> Property<T> of(
      ObservableValue<? extends L> link, Function<? super L, ? extends Property<T>> leaf) {
    return new NestedProperty<>(link, leaf, null);
  }

  /**
   * The property {@code leaf} of whatever {@code link} holds at the time. While the link is null it
   * reads as {@code fallback}, and writing to it does nothing. The link may be a longer path made
   * with {@code flatMap}. The path observes the model only while it is observed itself.
   */
  public static <L, T> Property<T> of(
      ObservableValue<? extends L> link,
      Function<? super L, ? extends Property<T>> leaf,
      T fallback) {
    return new NestedProperty<>(link, leaf, fallback);
  }
}

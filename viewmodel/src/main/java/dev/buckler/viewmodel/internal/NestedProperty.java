package dev.buckler.viewmodel.internal;

import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The property at the end of a path, whichever that is at the time. */
public final class NestedProperty<T> implements Property<T> {
  private final ObservableValue<? extends Property<T>> leaf;
  private final ObservableValue<T> value;

  public <L> NestedProperty(
      ObservableValue<? extends L> link,
      Function<? super L, ? extends Property<T>> leafOfLink,
      @Nullable T fallback) {
    leaf = link.map(leafOfLink);
    var absent = new ReadOnlyObjectWrapper<T>(fallback);
    value = link.<ObservableValue<T>>map(leafOfLink).orElse(absent).flatMap(found -> found);
  }

  /** The property that writes go to now; null while a link is null. */
  public @Nullable Property<T> leaf() {
    return leaf.getValue();
  }

  /** Runs {@code listener}, on the changing thread, whenever the path leads to another property. */
  public Subscription onNewLeaf(Runnable listener) {
    return leaf.subscribe((before, now) -> listener.run());
  }

  @Override
  public T getValue() {
    return value.getValue();
  }

  @Override
  public void setValue(T next) {
    Property<T> target = leaf();
    if (target != null) {
      target.setValue(next);
    }
  }

  @Override
  public void addListener(ChangeListener<? super T> listener) {
    value.addListener(listener);
  }

  @Override
  public void addListener(InvalidationListener listener) {
    value.addListener(listener);
  }

  @Override
  public void removeListener(ChangeListener<? super T> listener) {
    value.removeListener(listener);
  }

  @Override
  public void removeListener(InvalidationListener listener) {
    value.removeListener(listener);
  }

  @Override
  public void bind(ObservableValue<? extends T> source) {
    throw new UnsupportedOperationException("A path cannot be bound; bind the property at its end");
  }

  @Override
  public void unbind() {}

  @Override
  public boolean isBound() {
    return false;
  }

  @Override
  public void bindBidirectional(Property<T> other) {
    Bindings.bindBidirectional(this, other);
  }

  @Override
  public void unbindBidirectional(Property<T> other) {
    Bindings.unbindBidirectional(this, other);
  }

  @Override
  public @Nullable Object getBean() {
    return null;
  }

  @Override
  public String getName() {
    return "";
  }
}

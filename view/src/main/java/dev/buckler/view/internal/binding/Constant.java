package dev.buckler.view.internal.binding;

import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;

/** A value that never changes, and so keeps no listeners. */
final class Constant<T> implements ObservableValue<T> {
  private final T value;

  Constant(T value) {
    this.value = value;
  }

  @Override
  public T getValue() {
    return value;
  }

  @Override
  public void addListener(ChangeListener<? super T> listener) {}

  @Override
  public void addListener(InvalidationListener listener) {}

  @Override
  public void removeListener(ChangeListener<? super T> listener) {}

  @Override
  public void removeListener(InvalidationListener listener) {}
}

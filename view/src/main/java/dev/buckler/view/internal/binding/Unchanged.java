package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.convert.TwoWayConverter;

/** The converter of a binding that has none. */
final class Unchanged<T> implements TwoWayConverter<T, T> {
  private static final Unchanged<?> INSTANCE = new Unchanged<>();

  @SuppressWarnings("unchecked") // it holds no T
  static <T> TwoWayConverter<T, T> converter() {
    return (TwoWayConverter<T, T>) INSTANCE;
  }

  @Override
  public T convert(T value) {
    return value;
  }

  @Override
  public T convertBack(T input) {
    return input;
  }
}

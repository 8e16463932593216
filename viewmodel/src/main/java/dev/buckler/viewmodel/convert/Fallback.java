package dev.buckler.viewmodel.convert;

/** Passes values through, and puts a given one in the place of null. */
record Fallback<T>(T fallback) implements Converter<T, T> {
  @Override
  public T convert(T value) {
    return value;
  }

  @Override
  public T whenNull() {
    return fallback;
  }
}

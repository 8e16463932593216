package dev.buckler.viewmodel.convert;

import java.util.Locale;
import java.util.Objects;

/** A converter with a given value in the place of null. */
record Fallback<S, T>(Converter<S, T> converter, T fallback) implements Converter<S, T> {
  @Override
  public T convert(S value) {
    return Objects.requireNonNullElse(converter.convert(value), fallback);
  }

  @Override
  public T whenNull() {
    return fallback;
  }

  @Override
  public Converter<S, T> in(Locale locale) {
    Converter<S, T> fixed = converter.in(locale);
    return fixed == converter ? this : new Fallback<>(fixed, fallback);
  }
}

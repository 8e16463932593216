package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.internal.Wording;
import java.time.DateTimeException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A two-way converter made of one converter for each way. */
record Pair<S, T>(Converter<S, T> forth, Converter<T, S> back) implements TwoWayConverter<S, T> {
  @Override
  public @Nullable T convert(S value) {
    return forth.convert(value);
  }

  @Override
  public @Nullable T whenNull() {
    return forth.whenNull();
  }

  @Override
  public @Nullable S convertBack(T input) {
    try {
      return back.convert(input);
    } catch (IllegalArgumentException | DateTimeException refused) {
      throw new ConversionException(Wording.of("invalid"));
    }
  }

  @Override
  public TwoWayConverter<S, T> in(Locale locale) {
    Converter<S, T> one = forth.in(locale);
    Converter<T, S> two = back.in(locale);
    return one == forth && two == back ? this : new Pair<>(one, two);
  }
}

package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.text.Phrase;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A converter that also reads the user's input back.
 *
 * @param <S> the model's type
 * @param <T> the control's type
 */
public interface TwoWayConverter<S, T> extends Converter<S, T> {
  /**
   * Reads {@code input}, which is never null. The result is null where the input is empty.
   *
   * @throws ConversionException if the input is no value; the model then keeps its last good one
   */
  @Nullable S convertBack(T input);

  @Override
  default TwoWayConverter<S, T> in(Locale locale) {
    return this;
  }

  /** This converter followed by {@code next}, and the other way round when reading back. */
  default <U> TwoWayConverter<S, U> then(TwoWayConverter<T, U> next) {
    return new Chain.TwoWay<>(this, next);
  }

  /** This converter, with {@code message} in place of its own when input cannot be read. */
  default TwoWayConverter<S, T> orSay(Phrase message) {
    return localized(
        locale -> {
          TwoWayConverter<S, T> fixed = in(locale);
          return new Pair<>(
              fixed,
              input -> {
                try {
                  return fixed.convertBack(input);
                } catch (ConversionException unreadable) {
                  throw new ConversionException(message);
                }
              });
        });
  }

  /**
   * A converter from two functions. {@code back} refuses input by throwing {@link
   * ConversionException}, or, as most parsers do, {@code IllegalArgumentException} or {@code
   * DateTimeException}. Anything else that it throws is a failure.
   */
  static <S, T> TwoWayConverter<S, T> of(Converter<S, T> forth, Converter<T, S> back) {
    return new Pair<>(forth, back);
  }

  /** A converter that follows the locale: {@code forLocale} makes the one for each locale. */
  static <S, T> TwoWayConverter<S, T> localized(Function<Locale, TwoWayConverter<S, T>> forLocale) {
    return new Localized.TwoWay<>(forLocale);
  }
}

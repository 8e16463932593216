package dev.buckler.viewmodel.convert;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a model's value into what a control shows. A lambda will do; {@link Converters} has the
 * usual ones. Bindings call a converter on the UI thread.
 *
 * @param <S> the model's type
 * @param <T> the control's type
 */
@FunctionalInterface
public interface Converter<S, T> {
  /** Converts {@code value}. A binding never passes null, but asks {@link #whenNull} instead. */
  @Nullable T convert(S value);

  /** What a null value converts to; null by default. */
  default @Nullable T whenNull() {
    return null;
  }

  /**
   * This converter fixed to {@code locale}, or itself if no locale matters to it. A binding asks
   * again whenever the application's locale changes; a converter that is fixed already stays so.
   */
  default Converter<S, T> in(Locale locale) {
    return this;
  }

  /** This converter, with {@code fallback} shown for null. */
  default Converter<S, T> orElse(T fallback) {
    return new Fallback<>(this, fallback);
  }

  /** This converter followed by {@code next}. */
  default <U> Converter<S, U> then(Converter<? super T, ? extends U> next) {
    return new Chain<>(this, next);
  }

  /** A converter that follows the locale: {@code forLocale} makes the one for each locale. */
  static <S, T> Converter<S, T> localized(Function<Locale, Converter<S, T>> forLocale) {
    return new Localized<>(forLocale);
  }
}

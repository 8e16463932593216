package dev.buckler.viewmodel.convert;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A converter that is not fixed to a locale yet. Used as it is, it takes the JVM's. */
class Localized<S, T> implements Converter<S, T> {
  private final Function<Locale, ? extends Converter<S, T>> forLocale;

  Localized(Function<Locale, ? extends Converter<S, T>> forLocale) {
    this.forLocale = forLocale;
  }

  @Override
  public Converter<S, T> in(Locale locale) {
    return forLocale.apply(locale).in(locale);
  }

  @Override
  public final @Nullable T convert(S value) {
    return in(Locale.getDefault()).convert(value);
  }

  @Override
  public final @Nullable T whenNull() {
    return in(Locale.getDefault()).whenNull();
  }

  static final class TwoWay<S, T> extends Localized<S, T> implements TwoWayConverter<S, T> {
    private final Function<Locale, TwoWayConverter<S, T>> twoWayForLocale;

    TwoWay(Function<Locale, TwoWayConverter<S, T>> forLocale) {
      super(forLocale);
      twoWayForLocale = forLocale;
    }

    @Override
    public TwoWayConverter<S, T> in(Locale locale) {
      return twoWayForLocale.apply(locale).in(locale);
    }

    @Override
    public @Nullable S convertBack(T input) {
      return in(Locale.getDefault()).convertBack(input);
    }
  }
}

package dev.buckler.viewmodel.convert;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One converter after another. */
class Chain<S, B, T> implements Converter<S, T> {
  private final Converter<S, B> first;
  private final Converter<? super B, ? extends T> second;

  Chain(Converter<S, B> first, Converter<? super B, ? extends T> second) {
    this.first = first;
    this.second = second;
  }

  @Override
  public final @Nullable T convert(S value) {
    return finish(first.convert(value));
  }

  @Override
  public final @Nullable T whenNull() {
    return finish(first.whenNull());
  }

  private @Nullable T finish(@Nullable B between) {
    return between == null ? second.whenNull() : second.convert(between);
  }

  @Override
  public Converter<S, T> in(Locale locale) {
    Converter<S, B> one = first.in(locale);
    Converter<? super B, ? extends T> two = second.in(locale);
    return one == first && two == second ? this : new Chain<S, B, T>(one, two);
  }

  static final class TwoWay<S, B, T> extends Chain<S, B, T> implements TwoWayConverter<S, T> {
    private final TwoWayConverter<S, B> inner;
    private final TwoWayConverter<B, T> outer;

    TwoWay(TwoWayConverter<S, B> inner, TwoWayConverter<B, T> outer) {
      super(inner, outer);
      this.inner = inner;
      this.outer = outer;
    }

    @Override
    public @Nullable S convertBack(T input) {
      B between = outer.convertBack(input);
      return between == null ? null : inner.convertBack(between);
    }

    @Override
    public TwoWayConverter<S, T> in(Locale locale) {
      TwoWayConverter<S, B> one = inner.in(locale);
      TwoWayConverter<B, T> two = outer.in(locale);
      return one == inner && two == outer ? this : new TwoWay<>(one, two);
    }
  }
}

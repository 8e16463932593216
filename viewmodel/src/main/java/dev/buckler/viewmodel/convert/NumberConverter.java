package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.internal.ExactNumbers;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A converter for JavaFX's number properties, which are all {@code Property<Number>}. The {@code
 * as} methods fit it to a property of a boxed type, such as a form's {@code Field<Integer>}. Either
 * way, input that the property cannot hold exactly is refused.
 *
 * @param <T> the control's type
 */
public final class NumberConverter<T> implements TwoWayConverter<Number, T> {
  private final TwoWayConverter<Number, T> numbers;

  NumberConverter(TwoWayConverter<Number, T> numbers) {
    this.numbers = numbers;
  }

  @Override
  public @Nullable T convert(Number value) {
    return numbers.convert(value);
  }

  @Override
  public @Nullable T whenNull() {
    return numbers.whenNull();
  }

  @Override
  public @Nullable Number convertBack(T input) {
    return numbers.convertBack(input);
  }

  @Override
  public NumberConverter<T> in(Locale locale) {
    TwoWayConverter<Number, T> fixed = numbers.in(locale);
    return fixed == numbers ? this : new NumberConverter<>(fixed);
  }

  /** This converter for a {@code Property<Integer>}. */
  public TwoWayConverter<Integer, T> asInteger() {
    return as(ExactNumbers::toInt);
  }

  /** This converter for a {@code Property<Long>}. */
  public TwoWayConverter<Long, T> asLong() {
    return as(ExactNumbers::toLong);
  }

  /** This converter for a {@code Property<Double>}. */
  public TwoWayConverter<Double, T> asDouble() {
    return as(ExactNumbers::toDouble);
  }

  /** This converter for a {@code Property<BigDecimal>}. */
  public TwoWayConverter<BigDecimal, T> asBigDecimal() {
    return as(ExactNumbers::toBigDecimal);
  }

  private <N extends Number> TwoWayConverter<N, T> as(Converter<Number, N> narrow) {
    return new Pair<N, Number>(value -> value, narrow).then(numbers);
  }
}

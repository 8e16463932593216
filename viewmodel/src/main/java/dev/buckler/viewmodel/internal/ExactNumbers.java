package dev.buckler.viewmodel.internal;

import dev.buckler.viewmodel.convert.ConversionException;
import java.math.BigDecimal;
import java.math.MathContext;
import javafx.beans.value.WritableBooleanValue;
import javafx.beans.value.WritableFloatValue;
import javafx.beans.value.WritableIntegerValue;
import javafx.beans.value.WritableLongValue;
import javafx.beans.value.WritableNumberValue;
import org.jspecify.annotations.Nullable;

/** Narrows numbers without losing anything; what does not fit is a conversion error. */
public final class ExactNumbers {
  private ExactNumbers() {}

  /** {@code value} as {@code property} can hold it, where that is one of the primitive kinds. */
  public static @Nullable Object fit(@Nullable Object value, Object property) {
    if (property instanceof WritableNumberValue) {
      if (!(value instanceof Number number)) {
        throw new ConversionException(Wording.of("number"));
      } else if (property instanceof WritableIntegerValue) {
        return toInt(number);
      } else if (property instanceof WritableLongValue) {
        return toLong(number);
      } else if (property instanceof WritableFloatValue) {
        return toFloat(number);
      }
      return toDouble(number);
    }
    if (value == null && property instanceof WritableBooleanValue) {
      throw new ConversionException(Wording.of("required"));
    }
    return value;
  }

  public static int toInt(Number number) {
    return (int) whole(number, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public static long toLong(Number number) {
    return whole(number, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** A decimal such as 0.1 counts as exact when the double is written with the same digits. */
  public static double toDouble(Number number) {
    return number instanceof Double same ? same : exactly(number, number.doubleValue());
  }

  private static float toFloat(Number number) {
    return number instanceof Float same ? same : exactly(number, number.floatValue());
  }

  public static BigDecimal toBigDecimal(Number number) {
    if (number instanceof BigDecimal same) {
      return same;
    }
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException notFinite) {
      throw new ConversionException(Wording.of("number"));
    }
  }

  private static <N extends Number> N exactly(Number wanted, N held) {
    double value = held.doubleValue();
    BigDecimal exact = toBigDecimal(wanted);
    if (Double.isInfinite(value)
        || (exact.compareTo(toBigDecimal(held)) != 0
            && exact.compareTo(new BigDecimal(value).round(digitsOf(exact))) != 0)) {
      throw new ConversionException(Wording.of("digits"));
    }
    return held;
  }

  /** Before Java 19, toString may give more digits than needed: 2e23 is 1.9999999999999998E23. */
  private static MathContext digitsOf(BigDecimal number) {
    return new MathContext(number.stripTrailingZeros().precision());
  }

  private static long whole(Number number, long min, long max) {
    BigDecimal exact = toBigDecimal(number);
    if (exact.stripTrailingZeros().scale() > 0) {
      throw new ConversionException(Wording.of("whole"));
    }
    if (exact.compareTo(BigDecimal.valueOf(min)) < 0
        || exact.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new ConversionException(Wording.of("range", min, max));
    }
    return exact.longValue();
  }
}

package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.internal.ExactNumbers;
import dev.buckler.viewmodel.internal.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbers with a {@link DecimalFormat}, and reads them more strictly than it does: it would
 * take {@code 12abc} for 12, and a German {@code 1.5} for 15.
 */
final class NumberText implements TwoWayConverter<Number, String> {
  private static final int LONGEST = 1_000;

  private final DecimalFormat format;
  private final boolean money;

  NumberText(NumberFormat format, boolean money) {
    this.format = (DecimalFormat) format;
    this.money = money;
    format.setRoundingMode(RoundingMode.HALF_UP);
  }

  @Override
  public String convert(Number value) {
    boolean binary = value instanceof Double || value instanceof Float;
    // As a decimal, 0.07 is 7% and not 7.000000000000001%.
    return format.format(
        binary && Double.isFinite(value.doubleValue()) ? ExactNumbers.toBigDecimal(value) : value);
  }

  @Override
  public String whenNull() {
    return "";
  }

  @Override
  public @Nullable Number convertBack(String input) {
    String text = Typed.tidy(input);
    if (text.isEmpty()) {
      return null;
    }
    if (text.length() > LONGEST) {
      throw new ConversionException(Wording.of("digits"));
    }
    BigDecimal shown = signed(text);
    int places = format.getMaximumFractionDigits();
    if (shown.stripTrailingZeros().scale() > places) {
      throw new ConversionException(
          places == 0 ? Wording.of("whole") : Wording.of("places", places));
    }
    return shown.divide(BigDecimal.valueOf(format.getMultiplier()));
  }

  private BigDecimal signed(String text) {
    String before = Typed.tidy(format.getNegativePrefix());
    String after = Typed.tidy(format.getNegativeSuffix());
    boolean marked =
        !before.equals(Typed.tidy(format.getPositivePrefix()))
            || !after.equals(Typed.tidy(format.getPositiveSuffix()));
    if (marked
        && text.length() > before.length() + after.length()
        && text.startsWith(before)
        && text.endsWith(after)) {
      String inside = text.substring(before.length(), text.length() - after.length());
      return unsigned(withoutUnit(inside.strip())).negate();
    }
    String rest = withoutUnit(text);
    if (rest.startsWith("-") || rest.startsWith("+")) {
      BigDecimal size = unsigned(withoutUnit(rest.substring(1).strip()));
      return rest.startsWith("-") ? size.negate() : size;
    }
    return unsigned(rest);
  }

  /** The unit, such as a currency or percent sign, may stand at either end or be left out. */
  private String withoutUnit(String text) {
    String code = money ? format.getDecimalFormatSymbols().getInternationalCurrencySymbol() : "";
    String rest = text;
    for (String affix : List.of(code, format.getPositivePrefix(), format.getPositiveSuffix())) {
      String unit = Typed.tidy(affix);
      if (rest.startsWith(unit)) {
        rest = rest.substring(unit.length()).strip();
      } else if (rest.endsWith(unit)) {
        rest = rest.substring(0, rest.length() - unit.length()).strip();
      }
    }
    return rest;
  }

  private BigDecimal unsigned(String text) {
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    int point =
        text.indexOf(money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator());
    String whole = ungrouped(point < 0 ? text : text.substring(0, point), symbols);
    String fraction = point < 0 ? "" : text.substring(point + 1);
    if (!isDigits(whole + fraction)) {
      throw notANumber();
    }
    return new BigDecimal(whole + "." + fraction);
  }

  private String ungrouped(String text, DecimalFormatSymbols symbols) {
    char separator =
        money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
    String spaced = text.replace(separator, ' ');
    String[] groups = (separator == '\u2019' ? spaced.replace('\'', ' ') : spaced).split(" ", -1);
    int size = format.getGroupingSize() > 0 ? format.getGroupingSize() : 3;
    int last = groups.length - 1;
    for (int i = 0; last > 0 && i <= last; i++) {
      // India groups in twos above the thousands. "0.125" is a fraction to whoever typed it.
      int shortest = i == 0 ? 1 : i == last ? size : size - 1;
      if (groups[i].length() < shortest || groups[i].length() > size || groups[0].equals("0")) {
        throw notANumber();
      }
    }
    return String.join("", groups);
  }

  private static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private ConversionException notANumber() {
    return new ConversionException(
        Wording.of(format.getMaximumFractionDigits() == 0 ? "whole" : "number"));
  }
}

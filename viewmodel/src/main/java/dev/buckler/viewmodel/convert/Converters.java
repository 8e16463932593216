package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.internal.ExactNumbers;
import dev.buckler.viewmodel.text.Phrase;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Currency;
import java.util.Locale;
import java.util.function.Function;

/**
 * The usual converters. In a binding they follow the application's locale; {@link Converter#in}
 * fixes one. Those for text show null as nothing and read blank text as null. Those for numbers
 * round half up for display, and refuse input with more decimal places than they show.
 */
public final class Converters {
  private static final int ALL_PLACES = 340;

  private Converters() {}

  /** Whole numbers, with the locale's grouping. */
  public static NumberConverter<String> integer() {
    return decimal(0);
  }

  /** Numbers with as many decimal places as they have. */
  public static NumberConverter<String> decimal() {
    return numbers(locale -> places(NumberFormat.getNumberInstance(locale), 0, ALL_PLACES));
  }

  /** Numbers with exactly {@code places} decimal places. */
  public static NumberConverter<String> decimal(int places) {
    return numbers(locale -> places(NumberFormat.getNumberInstance(locale), places, places));
  }

  /** Numbers in a {@link DecimalFormat} pattern such as {@code "#,##0.0 kg"}; no exponents. */
  public static NumberConverter<String> number(String pattern) {
    return numbers(locale -> new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale)));
  }

  /** Fractions as percentages with up to {@code places} decimal places: 0.125 is 12.5%. */
  public static NumberConverter<String> percent(int places) {
    return numbers(locale -> places(NumberFormat.getPercentInstance(locale), 0, places));
  }

  /**
   * Amounts of {@code currency}, written the locale's way. The currency is never taken from the
   * locale, since a change of language would then turn dollars into euros.
   */
  public static NumberConverter<String> currency(Currency currency) {
    int places = Math.max(0, currency.getDefaultFractionDigits());
    return new NumberConverter<>(
        TwoWayConverter.localized(
            locale -> {
              NumberFormat format = NumberFormat.getCurrencyInstance(locale);
              format.setCurrency(currency);
              return new NumberText(places(format, places, places), true);
            }));
  }

  /** Rounds a control's number, such as a slider's, to a whole one for the model. */
  public static NumberConverter<Number> rounded(RoundingMode mode) {
    return new NumberConverter<>(
        new Pair<>(value -> value, input -> ExactNumbers.toBigDecimal(input).setScale(0, mode)));
  }

  /** Dates in one of the locale's styles, always with a four-digit year. */
  public static TwoWayConverter<LocalDate, String> date(FormatStyle style) {
    return temporal(TemporalText.DATE, style);
  }

  /** Dates in a {@link DateTimeFormatter} pattern. */
  public static TwoWayConverter<LocalDate, String> date(String pattern) {
    return temporal(TemporalText.DATE, pattern);
  }

  /** Times in one of the locale's styles; all but the short one show seconds. */
  public static TwoWayConverter<LocalTime, String> time(FormatStyle style) {
    return temporal(TemporalText.TIME, style);
  }

  /** Times in a {@link DateTimeFormatter} pattern. */
  public static TwoWayConverter<LocalTime, String> time(String pattern) {
    return temporal(TemporalText.TIME, pattern);
  }

  /** Dates with times in one of the locale's styles. */
  public static TwoWayConverter<LocalDateTime, String> dateTime(FormatStyle style) {
    return temporal(TemporalText.DATE_TIME, style);
  }

  /** Dates with times in a {@link DateTimeFormatter} pattern. */
  public static TwoWayConverter<LocalDateTime, String> dateTime(String pattern) {
    return temporal(TemporalText.DATE_TIME, pattern);
  }

  /** An enum's constants, spelled out: {@code PART_TIME} is "Part time". */
  public static <E extends Enum<E>> TwoWayConverter<E, String> enumeration(Class<E> type) {
    return enumeration(type, EnumText::spelledOut);
  }

  /** An enum's constants, each with its {@code label}. */
  public static <E extends Enum<E>> TwoWayConverter<E, String> enumeration(
      Class<E> type, Function<? super E, Phrase> label) {
    return TwoWayConverter.localized(locale -> new EnumText<>(type, label, locale));
  }

  /** Any value in a {@link java.util.Formatter} pattern such as {@code "%,d items"}. */
  public static Converter<Object, String> format(String pattern) {
    return Converter.<Object, String>localized(
            locale -> value -> String.format(locale, pattern, value))
        .orElse("");
  }

  /** Phrases, in the application's language. */
  public static Converter<Phrase, String> phrase() {
    return Converter.<Phrase, String>localized(locale -> phrase -> phrase.in(locale)).orElse("");
  }

  /** Text in upper case, both ways. */
  public static TwoWayConverter<String, String> upperCase() {
    return TwoWayConverter.localized(locale -> bothWays(text -> text.toUpperCase(locale)));
  }

  /** Text in lower case, both ways. */
  public static TwoWayConverter<String, String> lowerCase() {
    return TwoWayConverter.localized(locale -> bothWays(text -> text.toLowerCase(locale)));
  }

  /** True for false, and false for true. */
  public static TwoWayConverter<Boolean, Boolean> inverse() {
    return bothWays(value -> !value);
  }

  /** Whether there is a value. */
  public static Converter<Object, Boolean> nonNull() {
    return holds(value -> true);
  }

  /** Whether there is any text. */
  public static Converter<CharSequence, Boolean> nonEmpty() {
    return holds(text -> !text.isEmpty());
  }

  /** Whether a collection, such as a {@code ListProperty}'s list, has any items. */
  public static Converter<Collection<?>, Boolean> hasItems() {
    return holds(items -> !items.isEmpty());
  }

  private static <S> Converter<S, Boolean> holds(Converter<S, Boolean> test) {
    return test.orElse(false);
  }

  private static <T> TwoWayConverter<T, T> bothWays(Converter<T, T> converter) {
    return new Pair<>(converter, converter);
  }

  private static NumberConverter<String> numbers(Function<Locale, NumberFormat> format) {
    return new NumberConverter<>(
        TwoWayConverter.localized(locale -> new NumberText(format.apply(locale), false)));
  }

  private static NumberFormat places(NumberFormat format, int least, int most) {
    format.setMaximumFractionDigits(most);
    format.setMinimumFractionDigits(least);
    return format;
  }

  private static <T extends TemporalAccessor> TwoWayConverter<T, String> temporal(
      TemporalText.Kind<T> kind, FormatStyle style) {
    return TwoWayConverter.localized(
        locale -> new TemporalText<>(kind, kind.pattern(style, locale), locale));
  }

  private static <T extends TemporalAccessor> TwoWayConverter<T, String> temporal(
      TemporalText.Kind<T> kind, String pattern) {
    return TwoWayConverter.localized(locale -> new TemporalText<>(kind, pattern, locale));
  }
}

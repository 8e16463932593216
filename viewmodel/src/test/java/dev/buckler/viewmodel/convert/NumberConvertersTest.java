package dev.buckler.viewmodel.convert;

import static dev.buckler.viewmodel.convert.Converters.currency;
import static dev.buckler.viewmodel.convert.Converters.decimal;
import static dev.buckler.viewmodel.convert.Converters.integer;
import static dev.buckler.viewmodel.convert.Converters.number;
import static dev.buckler.viewmodel.convert.Converters.percent;
import static dev.buckler.viewmodel.convert.Converters.rounded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberConvertersTest {
  private static final Currency EURO = Currency.getInstance("EUR");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de-DE | 1.234,5 | 1234.5",
        "de-DE | '  1234,5 ' | 1234.5",
        "de-DE | 1, | 1",
        "en-US | 1. | 1",
        "en-US | -.5 | -0.5",
        "en-US | +1,234,567.25 | 1234567.25",
        "en-IN | 12,34,567 | 1234567",
        "fr-FR | 1\u202f234,5 | 1234.5",
        "fr-FR | 1\u00a0234,5 | 1234.5",
        "fr-FR | 1 234,5 | 1234.5",
        "de-CH | 1'234.5 | 1234.5",
        "sv-SE | \u22127 | -7",
        "sv-SE | -7 | -7"
      })
  void numbersAreReadAsTheLocaleWritesThem(String tag, String text, BigDecimal expected) {
    assertThat(decimal().asBigDecimal().in(Locale.forLanguageTag(tag)).convertBack(text))
        .isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12abc", "-", "1.5", "1.2345", "0.125", "1,2,3", "1e5", "--1", "NaN", ","})
  void whatIsNoGermanNumberIsAnError(String text) {
    assertThatThrownBy(() -> decimal().in(Locale.GERMANY).convertBack(text))
        .isInstanceOf(ConversionException.class)
        .hasMessage("Enter a number.");
  }

  @Test
  void overflowAndLostDigitsAreErrors() {
    assertThatThrownBy(() -> integer().asInteger().convertBack("2147483648"))
        .hasMessage("Enter a value from -2,147,483,648 to 2,147,483,647.");
    assertThatThrownBy(() -> integer().asLong().convertBack("9223372036854775808"))
        .hasMessageStartingWith("Enter a value from");
    assertThatThrownBy(() -> decimal().asDouble().convertBack("9007199254740993"))
        .hasMessage("This number has too many digits.");
    assertThatThrownBy(() -> decimal().asDouble().convertBack("9".repeat(400)))
        .hasMessage("This number has too many digits.");
    assertThatThrownBy(() -> integer().convertBack("1.5")).hasMessage("Enter a whole number.");
    assertThatThrownBy(() -> currency(EURO).convertBack("1.005"))
        .hasMessage("Use at most 2 decimal places.");
  }

  @Test
  void blankIsNullAndNullIsBlank() {
    assertThat(integer().asInteger().convertBack(" ")).isNull();
    assertThat(integer().asInteger().whenNull()).isEmpty();
  }

  @Test
  void currencyKeepsItsUnitInEveryLocaleAndReadsWithOrWithoutIt() {
    var german = currency(EURO).asBigDecimal().in(Locale.GERMANY);
    assertThat(german.convert(new BigDecimal("1234.5"))).isEqualTo("1.234,50\u00a0€");
    assertThat(currency(EURO).in(Locale.US).convert(-3)).isEqualTo("-€3.00");
    for (String text : List.of("-12,5", "-12,50 €", "€ -12,5", "-€12,5", "EUR -12,50")) {
      assertThat(german.convertBack(text)).isEqualByComparingTo("-12.5");
    }
    assertThatThrownBy(() -> german.convertBack("$12")).isInstanceOf(ConversionException.class);
  }

  @Test
  void percentagesAreFractions() {
    assertThat(percent(20).convert(0.07)).isEqualTo("7%");
    assertThat(percent(1).asDouble().convertBack("12.5 %")).isEqualTo(0.125);
    assertThat(percent(1).asDouble().convertBack("7")).isEqualTo(0.07);
  }

  @Test
  void patternsWorkBothWays() {
    var weight = number("#,##0.0 kg;(#,##0.0 kg)").asDouble();
    assertThat(weight.convert(-1250.25)).isEqualTo("(1,250.3 kg)");
    assertThat(weight.convertBack("(1,250.3 kg)")).isEqualTo(-1250.3);
    assertThat(weight.convertBack("4")).isEqualTo(4.0);
  }

  @Test
  void roundingIsExplicit() {
    assertThat(rounded(RoundingMode.HALF_UP).asInteger().convertBack(3.5)).isEqualTo(4);
  }

  @Property(seed = "2", tries = 1500)
  void whatIsWrittenReadsBackInAnyLocale(@ForAll("locales") Locale locale, @ForAll long cents) {
    BigDecimal value = BigDecimal.valueOf(cents, 2);
    for (var numbers : List.of(decimal(), percent(0), currency(EURO))) {
      var fixed = numbers.asBigDecimal().in(locale);
      assertThat(fixed.convertBack(fixed.convert(value))).isEqualByComparingTo(value);
    }
  }

  @Property(seed = "3")
  void anyDoubleReadsBackAsItself(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    Assume.that(Double.isFinite(value));
    var doubles = decimal().asDouble();
    assertThat(doubles.convertBack(doubles.convert(value))).isEqualTo(value);
  }

  @Property(seed = "4")
  void anyTextIsReadWithAllItsDigitsOrRefused(
      @ForAll @Chars({'0', '7', ',', '.', '-', ' ', '€', 'x'}) String text) {
    try {
      Number read = currency(EURO).convertBack(text);
      String digits = read == null ? "" : read.toString();
      assertThat(digits.replaceAll("[^7]", "")).isEqualTo(text.replaceAll("[^7]", ""));
    } catch (ConversionException refused) {
      assertThat(text).isNotBlank();
    }
  }

  @Provide
  Arbitrary<Locale> locales() {
    return ConvertersTest.allLocales();
  }
}

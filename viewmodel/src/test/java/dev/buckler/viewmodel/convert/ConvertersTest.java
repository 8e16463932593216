package dev.buckler.viewmodel.convert;

import static dev.buckler.viewmodel.convert.Converters.date;
import static dev.buckler.viewmodel.convert.Converters.dateTime;
import static dev.buckler.viewmodel.convert.Converters.enumeration;
import static dev.buckler.viewmodel.convert.Converters.format;
import static dev.buckler.viewmodel.convert.Converters.hasItems;
import static dev.buckler.viewmodel.convert.Converters.inverse;
import static dev.buckler.viewmodel.convert.Converters.lowerCase;
import static dev.buckler.viewmodel.convert.Converters.nonEmpty;
import static dev.buckler.viewmodel.convert.Converters.nonNull;
import static dev.buckler.viewmodel.convert.Converters.time;
import static dev.buckler.viewmodel.convert.Converters.upperCase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.viewmodel.text.Phrase;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.FormatStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertersTest {
  enum Contract {
    FULL_TIME,
    PART_TIME
  }

  @ParameterizedTest
  @CsvSource({
    "de-DE, 3.2.2024",
    "de-DE, ' 03.02.2024 '",
    "de-DE, 3. februar 2024",
    "de-DE, 2024-02-03",
    "en-US, 2/3/24",
    "en-GB, 03/02/2024"
  })
  void datesAreReadAsTheLocaleWritesThem(String tag, String text) {
    assertThat(date(FormatStyle.LONG).in(Locale.forLanguageTag(tag)).convertBack(text))
        .isEqualTo(LocalDate.of(2024, 2, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"31 February 2024", "31 February", "29/2/2023", "1/2/202", "1/2/2024x"})
  void impossibleOrUnfinishedDatesAreErrors(String text) {
    assertThatThrownBy(() -> date(FormatStyle.LONG).in(Locale.UK).convertBack(text))
        .hasMessage("Enter a date such as 31 December 2025.");
  }

  @Test
  void shortDatesKeepTheirCentury() {
    assertThat(date(FormatStyle.SHORT).convert(LocalDate.of(1931, 5, 4))).isEqualTo("5/4/1931");
  }

  @Test
  void timesAndPatternsWorkBothWays() {
    assertThat(time(FormatStyle.SHORT).convertBack("2:30 pm")).isEqualTo(LocalTime.of(14, 30));
    assertThat(time("HH'h'mm").convert(LocalTime.of(9, 5))).isEqualTo("09h05");
    assertThat(date("yyyyMMdd").convertBack("20240203")).isEqualTo(LocalDate.of(2024, 2, 3));
    assertThat(dateTime("dd.MM.yyyy 'by' HH:mm").convertBack("3.2.2024 by 9:05"))
        .isEqualTo(LocalDateTime.of(2024, 2, 3, 9, 5));
    assertThatThrownBy(() -> time("HH:mm").convertBack("25:00"))
        .hasMessage("Enter a time such as 14:30.");
  }

  @Property(seed = "5", tries = 600)
  void writtenDatesReadBackInAnyLocale(
      @ForAll("allLocales") Locale locale,
      @ForAll FormatStyle style,
      @ForAll @IntRange(min = -40_000, max = 40_000) int day) {
    var dates = date(style).in(locale);
    LocalDate value = LocalDate.ofEpochDay(day);
    assertThat(dates.convertBack(dates.convert(value))).isEqualTo(value);
  }

  @Provide
  static Arbitrary<Locale> allLocales() {
    return Arbitraries.of(
        Stream.of(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList());
  }

  @Test
  void enumsAreSpelledOutAndReadInAnyCase() {
    var contracts = enumeration(Contract.class);
    assertThat(contracts.convert(Contract.PART_TIME)).isEqualTo("Part time");
    assertThat(contracts.convertBack(" part TIME")).isEqualTo(Contract.PART_TIME);
    assertThat(contracts.convertBack("full_time")).isEqualTo(Contract.FULL_TIME);
    assertThatThrownBy(() -> contracts.convertBack("none"))
        .hasMessage("Enter one of: Full time, Part time.");
  }

  @Test
  void letterCaseAndFormatsFollowTheLocale() {
    assertThat(upperCase().in(Locale.forLanguageTag("tr")).convert("i")).isEqualTo("İ");
    assertThat(lowerCase().convertBack("AB")).isEqualTo("ab");
    assertThat(format("%,d items").in(Locale.GERMANY).convert(1234)).isEqualTo("1.234 items");
  }

  @Test
  void conditionsHaveAnAnswerForNull() {
    assertThat(nonNull().whenNull()).isFalse();
    assertThat(nonNull().convert("")).isTrue();
    assertThat(nonEmpty().convert("")).isFalse();
    assertThat(nonEmpty().then(inverse()).whenNull()).isTrue();
    assertThat(hasItems().convert(List.of(1))).isTrue();
  }

  @Test
  void chainFollowsTheLocaleUntilItIsFixed() {
    var german = date("MMMM").then(upperCase()).orElse("none").in(Locale.GERMANY);
    assertThat(german.in(Locale.US)).isSameAs(german);
    assertThat(german.convert(LocalDate.of(2024, 3, 1))).isEqualTo("MÄRZ");
    assertThat(german.whenNull()).isEqualTo("none");
  }

  @Test
  void ownConverterTreatsAParsersRefusalAsBadInput() {
    TwoWayConverter<UUID, String> ids = TwoWayConverter.of(UUID::toString, UUID::fromString);
    assertThatThrownBy(() -> ids.convertBack("12")).hasMessage("This is not a valid value.");
    assertThatThrownBy(() -> ids.orSay(Phrase.of("No id.")).convertBack("12")).hasMessage("No id.");
  }
}

package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.internal.Wording;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes dates and times with a pattern. It reads that pattern, the locale's short form and ISO
 * 8601, with or without leading zeros, and never moves an impossible date to a possible one.
 */
final class TemporalText<T extends TemporalAccessor> implements TwoWayConverter<T, String> {
  /** What sets dates, times and both together apart. */
  record Kind<T>(
      String name, TemporalQuery<T> query, DateTimeFormatter iso, boolean date, boolean time) {
    String pattern(FormatStyle style, Locale locale) {
      // The long time styles name a zone, which a local time lacks.
      FormatStyle timeStyle = style == FormatStyle.SHORT ? style : FormatStyle.MEDIUM;
      String pattern =
          DateTimeFormatterBuilder.getLocalizedDateTimePattern(
              date ? style : null, time ? timeStyle : null, IsoChronology.INSTANCE, locale);
      // With two digits, an edit to the day could move a date to another century.
      return replaceRuns(pattern, run -> run.charAt(0) == 'y' ? "uuuu" : run);
    }
  }

  static final Kind<LocalDate> DATE =
      new Kind<>("date", LocalDate::from, DateTimeFormatter.ISO_LOCAL_DATE, true, false);
  static final Kind<LocalTime> TIME =
      new Kind<>("time", LocalTime::from, DateTimeFormatter.ISO_LOCAL_TIME, false, true);
  static final Kind<LocalDateTime> DATE_TIME =
      new Kind<>(
          "dateTime", LocalDateTime::from, DateTimeFormatter.ISO_LOCAL_DATE_TIME, true, true);

  private static final LocalDateTime EXAMPLE = LocalDateTime.of(2025, 12, 31, 14, 30);
  private static final Pattern QUOTE_OR_RUN = Pattern.compile("'[^']*'|([a-zA-Z])\\1*");
  private static final String YEAR_MARK = "\0";

  private final Kind<T> kind;
  private final String pattern;
  private final Locale locale;
  private final DateTimeFormatter writer;
  private List<DateTimeFormatter> readers = List.of();

  TemporalText(Kind<T> kind, String pattern, Locale locale) {
    this.kind = kind;
    this.pattern = pattern;
    this.locale = locale;
    writer = DateTimeFormatter.ofPattern(pattern, locale);
  }

  @Override
  public String convert(T value) {
    return writer.format(value);
  }

  @Override
  public String whenNull() {
    return "";
  }

  @Override
  public @Nullable T convertBack(String input) {
    String text = Typed.tidy(input);
    if (text.isEmpty()) {
      return null;
    }
    // Some languages' names of months and days hold the marks that tidying removes.
    for (String spelling : List.of(text, input.strip())) {
      for (DateTimeFormatter reader : readers()) {
        try {
          return reader.parse(spelling, kind.query());
        } catch (DateTimeException otherForm) {
          // The next reader may know it.
        }
      }
    }
    throw new ConversionException(Wording.of(kind.name(), writer.format(EXAMPLE)));
  }

  private List<DateTimeFormatter> readers() {
    if (readers.isEmpty()) {
      var all = new ArrayList<DateTimeFormatter>();
      for (String form : List.of(pattern, kind.pattern(FormatStyle.SHORT, locale))) {
        String tidy = Typed.tidy(form);
        String loose =
            replaceRuns(tidy, run -> run.matches("dd|MM|HH|hh") ? run.substring(1) : run);
        all.addAll(List.of(reader(tidy, 4), reader(loose, 4), reader(loose, 2)));
      }
      all.addAll(List.of(reader(pattern, 4), kind.iso()));
      readers = all;
    }
    return readers;
  }

  private DateTimeFormatter reader(String form, int yearDigits) {
    var reader = new DateTimeFormatterBuilder().parseCaseInsensitive();
    String marked = replaceRuns(form, run -> run.matches("y+|u+") ? YEAR_MARK : run);
    String[] aroundYears = marked.replace("[", "").replace("]", "").split(YEAR_MARK, -1);
    reader.appendPattern(aroundYears[0]);
    for (int i = 1; i < aroundYears.length; i++) {
      if (yearDigits == 2) {
        // As in SimpleDateFormat: from 80 years ago to 20 years ahead.
        int earliest = Year.now(Clock.systemUTC()).getValue() - 80;
        reader.appendValueReduced(ChronoField.YEAR, 2, 2, earliest);
      } else {
        reader.appendValue(ChronoField.YEAR, 4);
      }
      reader.appendPattern(aroundYears[i]);
    }
    return reader.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
  }

  /** Replaces each run of one pattern letter; quoted text is offered whole, with its quotes. */
  private static String replaceRuns(String pattern, UnaryOperator<String> replacement) {
    return QUOTE_OR_RUN
        .matcher(pattern)
        .replaceAll(run -> Matcher.quoteReplacement(replacement.apply(run.group())));
  }
}

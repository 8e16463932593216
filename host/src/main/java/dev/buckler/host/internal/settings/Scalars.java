package dev.buckler.host.internal.settings;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The types that are written as one text. They read the same in every locale. Types are told apart
 * by name, so that none is loaded before a record uses it.
 */
public final class Scalars {
  private Scalars() {}

  /** Says what fits a type, or returns null if the type is not written as one text. */
  static @Nullable String expectation(Class<?> type) {
    if (type.isEnum()) {
      var names = new StringJoiner(", ", "one of ", "");
      for (Object constant : type.getEnumConstants()) {
        names.add(((Enum<?>) constant).name());
      }
      return names.toString();
    }
    return switch (type.getName()) {
      case "java.lang.String" -> "a text";
      case "boolean", "java.lang.Boolean" -> "true or false";
      case "char", "java.lang.Character" -> "one character";
      case "byte", "java.lang.Byte" -> "a whole number from -128 to 127";
      case "short", "java.lang.Short" -> "a whole number from -32768 to 32767";
      case "int", "java.lang.Integer" -> "a whole number from -2147483648 to 2147483647";
      case "long", "java.lang.Long" -> "a whole number of up to 18 digits";
      case "java.math.BigInteger" -> "a whole number";
      case "float", "java.lang.Float", "double", "java.lang.Double", "java.math.BigDecimal" ->
          "a number such as 1234.5";
      case "java.time.Duration" -> "a duration such as 500ms, 30s, 5m, 2h, 00:00:30 or PT30S";
      case "java.time.LocalDate" -> "a date such as 2030-12-31";
      case "java.time.LocalTime" -> "a time such as 17:30";
      case "java.time.LocalDateTime" -> "a date and time such as 2030-12-31T17:30";
      case "java.time.Instant", "java.time.OffsetDateTime" ->
          "a moment such as 2030-12-31T17:30:00Z";
      case "java.time.ZoneId" -> "a time zone such as Europe/Paris";
      case "java.nio.file.Path" -> "a path to a file or folder";
      case "java.net.URI" -> "an address such as https://example.com/api, with no spaces";
      case "java.util.Locale" -> "a language tag such as de-CH";
      case "java.util.UUID" -> "a UUID such as 123e4567-e89b-12d3-a456-426614174000";
      default -> null;
    };
  }

  /** Reads a type that has an {@link #expectation}, or returns null if the text does not fit. */
  @SuppressWarnings("unchecked") // Class.cast would refuse an Integer for int.class.
  public static <T> @Nullable T read(String text, Class<T> type) {
    try {
      return (T) parse(text, type);
    } catch (IllegalArgumentException
        | ArithmeticException
        | DateTimeException
        | IllformedLocaleException unfit) {
      return null;
    }
  }

  /** Writes a value as {@link #read} reads it. */
  public static String write(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Locale locale) {
      return locale.toLanguageTag();
    } else if (!(value instanceof Path || value instanceof ZoneId)) {
      requireSupported(value.getClass());
    }
    return value.toString();
  }

  public static void requireSupported(Class<?> type) {
    if (expectation(type) == null) {
      throw new IllegalArgumentException(type.getName() + " cannot be stored as one text.");
    }
  }

  private static Object parse(String written, Class<?> type) {
    if (type == String.class) {
      return written;
    }
    if ((type == char.class || type == Character.class) && written.length() == 1) {
      return written.charAt(0);
    }
    String text = written.replace('\u00A0', ' ').strip();
    require(!text.isEmpty());
    return switch (type.getName()) {
      case "boolean", "java.lang.Boolean" -> truth(text);
      case "byte", "java.lang.Byte" -> Byte.valueOf(whole(text));
      case "short", "java.lang.Short" -> Short.valueOf(whole(text));
      case "int", "java.lang.Integer" -> Integer.valueOf(whole(text));
      case "long", "java.lang.Long" -> Long.valueOf(whole(text));
      case "java.math.BigInteger" -> new BigInteger(whole(text));
      case "java.math.BigDecimal" -> decimal(text);
      case "float", "java.lang.Float" -> finite(decimal(text).floatValue());
      case "double", "java.lang.Double" -> finite(decimal(text).doubleValue());
      case "java.time.Duration" -> Durations.parse(text);
      case "java.time.LocalDate" -> LocalDate.parse(text.replace('/', '-'));
      case "java.time.LocalTime" -> LocalTime.parse(text);
      case "java.time.LocalDateTime" -> LocalDateTime.parse(text.replace(' ', 'T'));
      case "java.time.OffsetDateTime" -> OffsetDateTime.parse(text.replace(' ', 'T'));
      case "java.time.Instant" -> Instant.from(OffsetDateTime.parse(text.replace(' ', 'T')));
      case "java.time.ZoneId" -> ZoneId.of(text);
      case "java.nio.file.Path" -> Path.of(text);
      case "java.net.URI" -> URI.create(text);
      case "java.util.Locale" ->
          new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
      case "java.util.UUID" -> uuid(text);
      default -> constant(text, type);
    };
  }

  private static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException();
    };
  }

  /** Some tools write every number with ".0". More zeros may be a group of thousands. */
  private static String whole(String text) {
    require(text.length() <= 1000);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  private static BigDecimal decimal(String text) {
    require(text.length() <= 1000);
    return new BigDecimal(text);
  }

  private static Number finite(Number number) {
    require(Double.isFinite(number.doubleValue()));
    return number;
  }

  private static UUID uuid(String text) {
    require(text.length() == 36);
    return UUID.fromString(text);
  }

  private static Object constant(String text, Class<?> type) {
    require(type.isEnum());
    Object match = null;
    for (Object constant : type.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      if (name.equals(text)) {
        return constant;
      }
      if (Setting.loosely(name).equals(Setting.loosely(text))) {
        match = constant;
      }
    }
    if (match == null) {
      throw new IllegalArgumentException();
    }
    return match;
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException();
    }
  }
}

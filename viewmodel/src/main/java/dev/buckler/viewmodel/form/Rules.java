package dev.buckler.viewmodel.form;

import dev.buckler.viewmodel.internal.Wording;
import dev.buckler.viewmodel.text.Phrase;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The usual rules. All but {@link #required} accept an empty field, so that it can be optional. */
public final class Rules {
  private Rules() {}

  /** Refuses null, blank text and an empty collection. */
  public static <T> Rule<T> required() {
    return value -> isEmpty(value) ? Optional.of(Wording.of("required")) : Optional.empty();
  }

  /** Refuses, with {@code message}, a value that fails {@code test}. */
  public static <T> Rule<T> that(Predicate<? super T> test, Phrase message) {
    return value ->
        value == null || isEmpty(value) || test.test(value)
            ? Optional.empty()
            : Optional.of(message);
  }

  /** Refuses text of fewer than {@code least} code points. */
  public static Rule<String> minLength(int least) {
    return that(text -> length(text) >= least, Wording.of("minLength", least));
  }

  /** Refuses text of more than {@code most} code points. */
  public static Rule<String> maxLength(int most) {
    return that(text -> length(text) <= most, Wording.of("maxLength", most));
  }

  /** Refuses a value below {@code least} or above {@code most}. */
  public static <T extends Comparable<? super T>> Rule<T> between(T least, T most) {
    return that(
        value -> value.compareTo(least) >= 0 && value.compareTo(most) <= 0,
        Wording.of("range", least, most));
  }

  /** Refuses, with {@code message}, text that does not match {@code regex} as a whole. */
  public static Rule<String> matches(String regex, Phrase message) {
    return that(Pattern.compile(regex).asMatchPredicate(), message);
  }

  /** Refuses text without the shape {@code name@host.domain}. Spaces around it are let through. */
  public static Rule<String> email() {
    return matches("\\s*+[^@\\s]++@(?:[^@\\s.]++\\.)++[^@\\s.]++\\s*+", Wording.of("email"));
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static boolean isEmpty(@Nullable Object value) {
    return value == null
        || (value instanceof String text && text.isBlank())
        || (value instanceof Collection<?> items && items.isEmpty());
  }
}

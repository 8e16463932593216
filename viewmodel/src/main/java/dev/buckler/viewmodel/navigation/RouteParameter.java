package dev.buckler.viewmodel.navigation;

import dev.buckler.viewmodel.internal.route.LinkValue;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A typed value in a link. It comes from the path if the route's pattern has its name in braces,
 * and otherwise from the query. Parameters are immutable.
 *
 * @param <T> the value's type
 */
public sealed interface RouteParameter<T> permits LinkValue {
  /** Any text, with its percent escapes decoded. */
  static RouteParameter<String> text(String name) {
    return of(name, "text", text -> text);
  }

  /** A whole number that fits an {@code int}. */
  static RouteParameter<Integer> integer(String name) {
    return of(name, "a whole number that fits 32 bits", Integer::valueOf);
  }

  /** A whole number that fits a {@code long}. */
  static RouteParameter<Long> longInteger(String name) {
    return of(name, "a whole number that fits 64 bits", Long::valueOf);
  }

  /** The name of one of an enum's constants, in any case. */
  static <E extends Enum<E>> RouteParameter<E> choice(String name, Class<E> type) {
    return LinkValue.choice(name, type);
  }

  /**
   * A value of your own type.
   *
   * @param expected what fits, for the error message, such as {@code "a date like 2030-01-31"}
   * @param parser throws any runtime exception if the text does not fit
   */
  static <T> RouteParameter<T> of(
      String name, String expected, Function<String, ? extends T> parser) {
    return LinkValue.of(name, expected, parser);
  }

  /** This parameter, with a value for links that leave it out. */
  RouteParameter<T> orElse(T fallback);

  /** Makes another value of this one. */
  <U> RouteParameter<U> map(Function<? super T, ? extends U> mapper);

  /** Makes one value of this and {@code other}, usually with a record's constructor. */
  <U, V> RouteParameter<V> and(
      RouteParameter<U> other, BiFunction<? super T, ? super U, ? extends V> combiner);
}

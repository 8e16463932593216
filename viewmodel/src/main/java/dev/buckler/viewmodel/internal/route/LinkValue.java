package dev.buckler.viewmodel.internal.route;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.navigation.RouteException;
import dev.buckler.viewmodel.navigation.RouteParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Reads one value from a link's named texts.
 *
 * @param reader throws {@link RouteException} with the reason
 */
public record LinkValue<T>(List<String> names, Function<Map<String, String>, T> reader)
    implements RouteParameter<T> {

  public static <T> LinkValue<T> of(
      String name, String expected, Function<String, ? extends T> parser) {
    return new LinkValue<>(
        List.of(name),
        texts -> {
          String text = texts.get(name);
          if (text == null) {
            throw new RouteException("\"" + name + "\" is missing.", null);
          }
          try {
            return requireNonNull(parser.apply(text));
          } catch (RuntimeException unfit) {
            throw new RouteException(
                "\"" + name + "\" must be " + expected + ", not \"" + text + "\".", unfit);
          }
        });
  }

  public static <E extends Enum<E>> LinkValue<E> choice(String name, Class<E> type) {
    Map<String, E> constants = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    var expected = new StringJoiner(", ", "one of ", "");
    for (E constant : type.getEnumConstants()) {
      constants.put(constant.name(), constant);
      expected.add(constant.name().toLowerCase(Locale.ROOT));
    }
    return of(name, expected.toString(), constants::get);
  }

  @Override
  public RouteParameter<T> orElse(T fallback) {
    requireNonNull(fallback, "fallback");
    return new LinkValue<>(
        names,
        texts -> Collections.disjoint(names, texts.keySet()) ? fallback : reader.apply(texts));
  }

  @Override
  public <U> RouteParameter<U> map(Function<? super T, ? extends U> mapper) {
    return new LinkValue<>(names, reader.andThen(mapper));
  }

  @Override
  public <U, V> RouteParameter<V> and(
      RouteParameter<U> other, BiFunction<? super T, ? super U, ? extends V> combiner) {
    var second = (LinkValue<U>) other;
    var both = new ArrayList<>(names);
    both.addAll(second.names);
    return new LinkValue<>(
        both, texts -> combiner.apply(reader.apply(texts), second.reader.apply(texts)));
  }
}

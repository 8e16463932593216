package dev.buckler.compare;

import java.lang.reflect.Array;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.temporal.Temporal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ObservableFloatArray;
import javafx.collections.ObservableIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * Compares two object graphs through every getter, list, array and map. A node's layout constraints
 * are entries in its map of properties.
 */
@SuppressWarnings("ReferenceEquality") // The graphs' shape is a matter of identity.
final class Graphs {
  private static final int MOST_DIFFERENCES = 5;
  private static final Pattern IDENTITY_HASH =
      Pattern.compile("(?<=\\p{L}-)\\d{5,10}$|(?<=@)\\p{XDigit}{4,8}$");

  /**
   * A getter that makes a new object each time may lead on for ever, as an inverse's inverse does.
   */
  private static final int MOST_FRESH_LINKS = 4;

  /** Two values in the same place, and the way there. */
  private record Pair(
      @Nullable Object expected,
      @Nullable Object actual,
      @Nullable Pair from,
      String link,
      int freshLinks) {
    String path() {
      Deque<String> links = new ArrayDeque<>();
      for (Pair pair = this; pair != null; pair = pair.from) {
        links.addFirst(pair.link);
      }
      return String.join("", links);
    }
  }

  private final Deque<Pair> waiting = new ArrayDeque<>();
  private final IdentityHashMap<Object, Set<Object>> visited = new IdentityHashMap<>();
  private final List<String> differences = new ArrayList<>();

  private Graphs() {}

  /** The first few differences, the nearest to the root first. */
  static List<String> differences(Object expected, Object actual) {
    Graphs graphs = new Graphs();
    graphs.waiting.add(new Pair(expected, actual, null, "root", 0));
    while (!graphs.waiting.isEmpty() && graphs.differences.size() < MOST_DIFFERENCES) {
      graphs.compare(graphs.waiting.remove());
    }
    return graphs.differences;
  }

  private void compare(Pair pair) {
    Object expected = pair.expected();
    Object actual = pair.actual();
    if (expected == actual) {
      return;
    }
    if (expected == null || actual == null) {
      differ(pair, expected, actual);
    } else if (isPlainValue(expected)) {
      if (expected.getClass() != actual.getClass() || !plain(expected).equals(plain(actual))) {
        differ(pair, expected, actual);
      }
    } else if (visited
        .computeIfAbsent(expected, unused -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
        .add(actual)) {
      compareParts(pair, expected, actual);
    }
  }

  private void compareParts(Pair pair, Object expected, Object actual) {
    List<?> expectedItems = items(expected);
    List<?> actualItems = items(actual);
    if (expectedItems != null && actualItems != null) {
      compareItems(pair, expectedItems, actualItems);
    } else if (expected instanceof Map<?, ?> one && actual instanceof Map<?, ?> other) {
      compareEntries(pair, one, other);
    } else if (expected.getClass() != actual.getClass()) {
      differ(pair, expected.getClass(), actual.getClass());
    } else if (pair.freshLinks() < MOST_FRESH_LINKS) {
      for (String name : Getters.names(expected)) {
        Object value = Getters.read(expected, name);
        int fresh = value == Getters.read(expected, name) ? 0 : 1;
        // Read twice here too, since reading can change an object.
        Getters.read(actual, name);
        waiting.add(
            new Pair(
                value, Getters.read(actual, name), pair, "." + name, pair.freshLinks() + fresh));
      }
    }
  }

  private void compareItems(Pair pair, List<?> expected, List<?> actual) {
    if (expected.size() != actual.size()) {
      differ(pair, expected.size() + " items", actual.size() + " items");
      return;
    }
    for (int i = 0; i < expected.size(); i++) {
      waiting.add(new Pair(expected.get(i), actual.get(i), pair, "[" + i + "]", pair.freshLinks()));
    }
  }

  private void compareEntries(Pair pair, Map<?, ?> expected, Map<?, ?> actual) {
    Map<String, List<@Nullable Object>> ours = byKey(actual, expected);
    Map<String, List<@Nullable Object>> theirs = byKey(expected, actual);
    for (String key :
        Stream.concat(theirs.keySet().stream(), ours.keySet().stream()).distinct().toList()) {
      List<@Nullable Object> one = theirs.getOrDefault(key, List.of());
      List<@Nullable Object> other = ours.getOrDefault(key, List.of());
      Pair entry = new Pair(one, other, pair, "[" + key + "]", pair.freshLinks());
      if (one.size() != other.size()) {
        differ(entry, one.isEmpty() ? "no entry" : one, other.isEmpty() ? "no entry" : other);
      } else if (one.size() == 1) {
        waiting.add(new Pair(one.get(0), other.get(0), pair, entry.link(), pair.freshLinks()));
      }
    }
  }

  /**
   * The values by the text of their keys. Controls also keep entries under a key of their own, or
   * one with an identity hash in it; those are told apart only by the rest of the key.
   */
  private static Map<String, List<@Nullable Object>> byKey(Map<?, ?> map, Map<?, ?> counterpart) {
    Map<String, List<@Nullable Object>> values = new TreeMap<>();
    map.forEach(
        (key, value) -> {
          String text =
              key == null || isPlainValue(key) || counterpart.containsKey(key)
                  ? String.valueOf(key)
                  : key.getClass().getName();
          values
              .computeIfAbsent(
                  IDENTITY_HASH.matcher(text).replaceAll("*"), unused -> new ArrayList<>())
              .add(value);
        });
    return values;
  }

  private static @Nullable List<?> items(Object value) {
    if (value instanceof ObservableFloatArray floats) {
      return items(floats.toArray(null));
    }
    if (value instanceof ObservableIntegerArray integers) {
      return items(integers.toArray(null));
    }
    if (value instanceof Set<?> set) {
      return set.stream()
          .sorted(
              Comparator.comparing(
                  it ->
                      it != null && isPlainValue(it)
                          ? it.toString()
                          : it == null ? "" : it.getClass().getName()))
          .toList();
    }
    if (value instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList()
        : null;
  }

  private static boolean isPlainValue(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum
        || value instanceof Class
        || value instanceof URL
        || value instanceof Throwable
        || value instanceof Getters.Threw
        || value instanceof Temporal;
  }

  /** A value in a form that is the same wherever it means the same. A URL has many spellings. */
  private static Object plain(Object value) {
    if (value instanceof Throwable) {
      return value.getClass();
    }
    String text = value.toString();
    if ((value instanceof String || value instanceof URL)
        && (text.startsWith("file:") || text.startsWith("jar:"))) {
      String decoded = text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
      return URLDecoder.decode(decoded, StandardCharsets.UTF_8).replace("file:///", "file:/");
    }
    return value instanceof URL ? text : value;
  }

  private void differ(Pair pair, @Nullable Object expected, @Nullable Object actual) {
    differences.add(
        pair.path()
            + ": FXMLLoader has "
            + show(expected)
            + ", the compiled layout "
            + show(actual));
  }

  private static String show(@Nullable Object value) {
    String text = String.valueOf(value).replaceAll("\\R", " ");
    return text.length() > 200 ? text.substring(0, 200) + "..." : text;
  }
}

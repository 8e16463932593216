package dev.buckler.inject;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Suggests registered keys for one that is missing. */
final class NearMatches {
  private static final int MOST = 3;

  private NearMatches() {}

  static List<String> of(Key<?> missing, Registry registry) {
    Class<?> wanted = missing.rawType();
    String spelling = wanted.getSimpleName();
    List<Key<?>> related = new ArrayList<>();
    List<Key<?>> alike = new ArrayList<>();
    for (Key<?> key : registry.keys()) {
      Class<?> type = key.rawType();
      if (wanted.isAssignableFrom(type) || isImplementedBy(wanted, key, registry)) {
        related.add(key);
      } else if (isClose(type.getSimpleName(), spelling)) {
        alike.add(key);
      }
    }
    String text = missing.toString();
    return (related.isEmpty() ? alike : related)
        .stream()
            .sorted(Comparator.comparingInt(key -> distance(key.toString(), text)))
            .limit(MOST)
            .map(key -> describe(key, missing))
            .toList();
  }

  private static boolean isImplementedBy(Class<?> wanted, Key<?> key, Registry registry) {
    return registry.under(key).stream()
        .anyMatch(offer -> wanted.isAssignableFrom(offer.node.implementation()));
  }

  private static String describe(Key<?> key, Key<?> missing) {
    boolean looksTheSame = key.toString().equals(missing.toString());
    return looksTheSame ? key + " (" + key.rawType().getName() + ")" : key.toString();
  }

  private static boolean isClose(String one, String other) {
    int allowed = Math.min(2, other.length() / 4);
    return Math.abs(one.length() - other.length()) <= allowed && distance(one, other) <= allowed;
  }

  /** The Levenshtein distance, ignoring case. */
  private static int distance(String one, String other) {
    String from = one.toLowerCase(Locale.ROOT);
    String to = other.toLowerCase(Locale.ROOT);
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int substitution = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}

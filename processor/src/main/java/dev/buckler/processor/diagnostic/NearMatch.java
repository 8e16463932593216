package dev.buckler.processor.diagnostic;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Finds the name that a misspelt one probably meant. */
public final class NearMatch {
  private static final int MOST_EDITS = 3;

  // Comparing takes time in the square of the length.
  private static final int LONGEST_NAME = 200;

  private NearMatch() {}

  /** A sentence to append to a message, with its leading space, or nothing if no name is near. */
  public static String hint(String wrong, Collection<String> candidates) {
    return closest(wrong, candidates).map(name -> " Did you mean \"" + name + "\"?").orElse("");
  }

  /** The nearest other name, ignoring case. Of equally near ones, the first in the alphabet. */
  public static Optional<String> closest(String wrong, Collection<String> candidates) {
    if (wrong.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String folded = wrong.toLowerCase(Locale.ROOT);
    int fewest = Math.min(MOST_EDITS, Math.max(1, wrong.length() / 3)) + 1;
    String best = null;
    for (String candidate : new TreeSet<>(candidates)) {
      if (candidate.equals(wrong) || Math.abs(candidate.length() - wrong.length()) >= fewest) {
        continue;
      }
      int edits = edits(folded, candidate.toLowerCase(Locale.ROOT));
      if (edits < fewest) {
        fewest = edits;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Edit distance in which swapping two neighbours, the commonest slip, counts once. */
  private static int edits(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = older;
    for (int i = 0; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}

package dev.buckler.compare;

import java.util.List;
import java.util.Locale;

/** What became of one file, and unless it is the same, why. */
record Outcome(Kind kind, List<String> reasons) {
  enum Kind {
    /** The compiled layout builds what FXMLLoader loads. */
    SAME,
    /** It builds something else. */
    DIFFERENT,
    /** FXMLLoader loads the file, but it does not compile. */
    REFUSED,
    /** FXMLLoader cannot load the file, so there is nothing to compare with. */
    SKIPPED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Outcome of(Kind kind, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new Outcome(kind, List.of(cause.toString().strip().replaceAll("\\s*\\R\\s*", " ")));
  }
}

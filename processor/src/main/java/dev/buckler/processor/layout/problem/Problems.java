package dev.buckler.processor.layout.problem;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings of one layout, so that one build shows them all. */
public final class Problems {
  /** One error or warning. It has no position if it is about the annotation, not the markup. */
  public record Problem(LayoutError error, @Nullable Position at, String message) {
    /** The message as the user reads it. */
    public String text() {
      return at == null ? message : at + ": " + message;
    }
  }

  // As many as javac shows. After that no more work is done.
  private static final int MOST_ERRORS = 100;

  private static final Comparator<Position> READING_ORDER =
      Comparator.comparing(Position::file)
          .thenComparingInt(Position::line)
          .thenComparingInt(Position::column);

  // A set, because a file that is included twice makes the same mistakes twice.
  private final Set<Problem> found = new LinkedHashSet<>();
  private int errors;

  public void add(LayoutError error, @Nullable Position at, String message) {
    if (errors < MOST_ERRORS
        && found.add(new Problem(error, at, message))
        && error.kind() == Diagnostic.Kind.ERROR) {
      errors++;
    }
  }

  /** Does the work, and records its {@link Mistake} if it makes one. */
  public void attempt(@Nullable Position at, Runnable work) {
    try {
      if (errors < MOST_ERRORS) {
        work.run();
      }
    } catch (Mistake mistake) {
      add(at, mistake);
    }
  }

  /** The work's result, or null once its {@link Mistake} is recorded. */
  public <T> @Nullable T resultOf(@Nullable Position at, Supplier<@Nullable T> work) {
    try {
      return errors < MOST_ERRORS ? work.get() : null;
    } catch (Mistake mistake) {
      add(at, mistake);
      return null;
    }
  }

  private void add(@Nullable Position at, Mistake mistake) {
    LayoutError error = mistake.error();
    if (error != null) {
      add(error, at, String.valueOf(mistake.getMessage()));
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public List<Problem> inReadingOrder() {
    return found.stream()
        .sorted(Comparator.comparing(Problem::at, Comparator.nullsFirst(READING_ORDER)))
        .toList();
  }
}

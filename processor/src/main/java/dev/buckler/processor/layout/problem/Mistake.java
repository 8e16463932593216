package dev.buckler.processor.layout.problem;

import org.jspecify.annotations.Nullable;

/**
 * Abandons the attribute or element being compiled. {@link Problems#attempt} adds the position and
 * carries on with the next one.
 */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 80;

  private final @Nullable LayoutError error;

  public Mistake(LayoutError error, String message) {
    super(message, null, false, false);
    this.error = error;
  }

  private Mistake() {
    super("", null, false, false);
    this.error = null;
  }

  /** A mistake that only follows from one already reported, and so is not shown. */
  public static Mistake followOn() {
    return new Mistake();
  }

  /** Markup as a message shows it: in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replace('\n', ' ') + '"';
  }

  @Nullable LayoutError error() {
    return error;
  }
}

package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.text.Phrase;
import java.util.Locale;

/** Says that the user's input is no value. It shows as a field error, and is not a failure. */
public final class ConversionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Phrase reason;

  /** Refuses input, with a {@code reason} that tells the user what would fit. */
  public ConversionException(Phrase reason) {
    super(reason.in(Locale.ROOT));
    this.reason = reason;
  }

  /** What to tell the user. */
  public Phrase reason() {
    return reason;
  }
}

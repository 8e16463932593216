package dev.buckler.sample.status;

import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.text.Phrase;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A failure that is no bug, with an explanation that tells the user what to do. */
public final class Trouble extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Phrase explanation;

  public Trouble(Phrase explanation, @Nullable Throwable cause) {
    super(explanation.in(Locale.ENGLISH), cause);
    this.explanation = explanation;
  }

  public Phrase explanation() {
    return explanation;
  }

  /** What to tell the user about any {@code failure}. */
  public static Phrase explain(Throwable failure) {
    return failure instanceof Trouble known ? known.explanation : Texts.get("status.unexpected");
  }
}

package dev.buckler.viewmodel.internal;

import dev.buckler.viewmodel.text.Phrase;
import dev.buckler.viewmodel.text.Phrases;
import java.util.ResourceBundle;

/** Buckler's own messages about input. */
public final class Wording {
  private static final Phrases PHRASES =
      Phrases.from(
          locale -> ResourceBundle.getBundle("dev.buckler.viewmodel.internal.input", locale));

  private Wording() {}

  public static Phrase of(String key, Object... arguments) {
    return PHRASES.get(key, arguments);
  }
}

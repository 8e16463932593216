package dev.buckler.viewmodel.internal.navigation;

import dev.buckler.viewmodel.text.Phrase;
import dev.buckler.viewmodel.text.Phrases;
import java.util.ResourceBundle;

/** Buckler's own words in dialogs. */
public final class DialogWording {
  private static final Phrases PHRASES =
      Phrases.from(
          locale ->
              ResourceBundle.getBundle(
                  "dev.buckler.viewmodel.internal.navigation.dialogs", locale));

  public static final Phrase OK = PHRASES.get("ok");
  public static final Phrase CANCEL = PHRASES.get("cancel");
  public static final Phrase FAILED = PHRASES.get("failed");
  public static final Phrase CANNOT_START = PHRASES.get("cannotStart");

  private DialogWording() {}
}

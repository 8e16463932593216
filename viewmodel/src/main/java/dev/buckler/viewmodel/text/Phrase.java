package dev.buckler.viewmodel.text;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/**
 * Words for the user whose language is not decided yet. A view model holds phrases, and the view
 * puts them into the application's locale, again whenever that changes.
 */
@FunctionalInterface
public interface Phrase {
  /** The words in {@code locale}. */
  String in(Locale locale);

  /** A phrase that is the same in every language, such as a person's name. */
  static Phrase of(String text) {
    requireNonNull(text, "text");
    return locale -> text;
  }
}

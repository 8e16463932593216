package dev.buckler.sample.settings;

import java.util.Locale;

/** The languages that the application speaks. */
enum Language {
  ENGLISH(Locale.US),
  GERMAN(Locale.GERMANY);

  final Locale locale;

  Language(Locale locale) {
    this.locale = locale;
  }

  static Language closestTo(Locale wanted) {
    return wanted.getLanguage().equals(GERMAN.locale.getLanguage()) ? GERMAN : ENGLISH;
  }

  /** Its name in itself, so that it can be found by someone who cannot read the current one. */
  String ownName() {
    return locale.getDisplayLanguage(locale);
  }
}

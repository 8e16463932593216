package dev.buckler.sample.settings;

/** How the application looks. */
enum Theme {
  LIGHT,
  DARK
}

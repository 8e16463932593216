package dev.buckler.inject;

import java.util.Locale;

/** How widely one instance of a service is shared. */
enum Lifetime {
  SINGLETON,
  SCOPED,
  TRANSIENT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

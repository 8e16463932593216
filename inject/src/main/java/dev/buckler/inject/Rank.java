package dev.buckler.inject;

/** Decides between services with one key. A later constant wins over an earlier one. */
enum Rank {
  DEFAULT,
  CONDITIONAL_DEFAULT,
  SELF_REGISTERED,
  PLAIN,
  CONDITIONAL,
  REPLACEMENT;

  boolean beats(Rank other) {
    return compareTo(other) > 0;
  }

  boolean isDefault() {
    return SELF_REGISTERED.beats(this);
  }
}

package dev.buckler.bench.run;

/** How much a run measures. */
public enum Effort {
  /** Enough for figures that can be published. */
  FULL,
  /** Everything once and small, which shows only that it works. */
  SMOKE;

  public int choose(int full, int smoke) {
    return this == FULL ? full : smoke;
  }
}

package dev.buckler.testkit;

import java.util.concurrent.TimeUnit;

/** A limit on waiting for a condition. It is generous, since only a failing test uses it up. */
final class Patience {
  private static final String PROPERTY = "buckler.testkit.patience";

  private final long seconds = Long.getLong(PROPERTY, 60);
  private final long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);

  boolean isOver() {
    return nanosLeft() <= 0;
  }

  long nanosLeft() {
    return end - System.nanoTime();
  }

  AssertionError gaveUp(String what) {
    return new AssertionError("Waited " + seconds + " s for " + what);
  }
}

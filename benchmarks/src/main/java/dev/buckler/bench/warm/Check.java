package dev.buckler.bench.warm;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fails a benchmark whose work has the wrong result. */
public final class Check {
  private Check() {}

  public static void same(String what, @Nullable Object expected, @Nullable Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new IllegalStateException(what + " should be " + expected + ", but is " + actual);
    }
  }
}

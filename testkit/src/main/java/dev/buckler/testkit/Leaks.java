package dev.buckler.testkit;

import java.lang.ref.WeakReference;

/** Checks that nothing keeps an object, such as the view model of a page that has closed. */
public final class Leaks {
  private static final int ATTEMPTS = 20;

  private Leaks() {}

  /**
   * Collects garbage until {@code reference} is cleared. The test itself must hold the object in no
   * variable.
   *
   * @throws AssertionError if it stays reachable
   */
  public static void assertCollected(WeakReference<?> reference) {
    for (int attempt = 0; attempt < ATTEMPTS && !reference.refersTo(null); attempt++) {
      Headless.frameIfStarted(); // a scene lets go of removed nodes with its next frame
      System.gc();
    }
    Object kept = reference.get();
    if (kept != null) {
      throw new AssertionError(
          kept.getClass().getName() + " is still reachable. A heap dump shows what keeps it.");
    }
  }
}

package dev.buckler.view.internal.binding;

/** Lets bindings in other packages change their control as those in this one do. */
public final class Writes {
  private Writes() {}

  /**
   * Runs {@code change} on behalf of {@code binding}: it gets the failures of listeners, and no
   * two-way binding of its control takes the change for the user's edit.
   */
  public static void by(ModelBinding<?> binding, Runnable change) {
    ModelBinding<?> outer = ListenerFailures.writer;
    ListenerFailures.writer = binding;
    try {
      change.run();
    } finally {
      ListenerFailures.writer = outer;
    }
  }
}

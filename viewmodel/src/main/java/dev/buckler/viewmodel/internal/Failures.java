package dev.buckler.viewmodel.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Reads the failures that stages carry. */
public final class Failures {
  private Failures() {}

  /** The failure inside the wrappers that futures put around it. */
  public static Throwable unwrap(Throwable failure) {
    Throwable cause = failure;
    while ((cause instanceof CompletionException || cause instanceof ExecutionException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }

  public static boolean isCancellation(Throwable failure) {
    return unwrap(failure) instanceof CancellationException;
  }
}

package dev.buckler.viewmodel;

/** Receives every failure that has no caller to go to. An application has one. */
@FunctionalInterface
public interface ErrorHandler {
  /**
   * Deals with a failure, on the UI thread. Cancellations never arrive here.
   *
   * @param where what failed, in words for a log, such as {@code "Label#count in PeoplePage"}
   * @param failure the cause itself, not a {@code CompletionException} around it
   */
  void handle(String where, Throwable failure);
}

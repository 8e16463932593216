package dev.buckler.testkit;

import dev.buckler.viewmodel.ErrorHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The error handler of a test: it keeps failures, and fails the test for those nobody took. */
final class FailureLog implements ErrorHandler {
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(String where, Throwable failure) {}

  @Override
  public synchronized void handle(String where, Throwable failure) {
    entries.add(new Entry(where, failure));
  }

  synchronized boolean isEmpty() {
    return entries.isEmpty();
  }

  synchronized List<Throwable> take() {
    List<Throwable> failures = entries.stream().map(Entry::failure).toList();
    entries.clear();
    return failures;
  }

  synchronized void requireNone() {
    if (!entries.isEmpty()) {
      var error =
          new AssertionError(
              entries.stream()
                  .map(entry -> "\n  " + entry.where + ": " + entry.failure)
                  .collect(Collectors.joining("", "The error handler was told of:", "")));
      take().forEach(error::addSuppressed);
      throw error;
    }
  }
}

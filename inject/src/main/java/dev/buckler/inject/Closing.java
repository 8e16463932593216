package dev.buckler.inject;

import java.util.List;

/** Closes services so that one failure neither stops the others nor is lost. */
final class Closing {
  private Closing() {}

  static void newestFirst(List<AutoCloseable> oldestFirst) {
    ServiceException first = null;
    for (int i = oldestFirst.size() - 1; i >= 0; i--) {
      AutoCloseable service = oldestFirst.get(i);
      if (first != null) {
        after(first, service);
        continue;
      }
      try {
        service.close();
      } catch (Throwable failure) {
        keepInterrupt(failure);
        first =
            service instanceof Scope && failure instanceof ServiceException nested
                ? nested
                : new ServiceException(
                    "Closing " + Key.of(service.getClass()) + " failed: " + failure, failure);
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** Closes a service while an earlier failure is on its way to the caller. */
  static void after(Throwable earlier, AutoCloseable service) {
    try {
      service.close();
    } catch (Throwable failure) {
      keepInterrupt(failure);
      if (failure != earlier) {
        earlier.addSuppressed(failure);
      }
    }
  }

  private static void keepInterrupt(Throwable failure) {
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
  }
}

package dev.buckler.viewmodel.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import javafx.util.Subscription;

/** Subscriptions that end together, newest first. Not thread-safe. */
final class Subscriptions {
  private final Set<Subscription> open = new LinkedHashSet<>();
  private boolean ended;

  /** Keeps {@code subscription}, or ends it now if the others have ended. */
  void add(Subscription subscription) {
    if (ended) {
      subscription.unsubscribe();
    } else {
      open.add(subscription);
    }
  }

  /** Lets go of {@code subscription} without ending it, and says whether it was kept. */
  boolean forget(Subscription subscription) {
    return open.remove(subscription);
  }

  /** Ends them all, also those after one that throws. */
  void end(Consumer<Throwable> failures) {
    ended = true;
    var oldestFirst = new ArrayList<>(open);
    for (int i = oldestFirst.size() - 1; i >= 0; i--) {
      try {
        if (forget(oldestFirst.get(i))) {
          oldestFirst.get(i).unsubscribe();
        }
      } catch (RuntimeException | Error failure) {
        failures.accept(failure);
      }
    }
  }
}

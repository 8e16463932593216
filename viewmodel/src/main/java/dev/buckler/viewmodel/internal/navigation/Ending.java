package dev.buckler.viewmodel.internal.navigation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A page's wish to finish. It is noted at the call, ahead of its turn, so that the result counts
 * whichever navigation closes the page, and so that a page which finishes at once never shows.
 */
final class Ending {
  private boolean wanted;
  private @Nullable Object result;

  /** Keeps the first result, and says whether the wish is new. */
  synchronized boolean note(@Nullable Object value) {
    boolean isNew = !wanted;
    wanted = true;
    if (result == null) {
      result = value;
    }
    return isNew;
  }

  synchronized boolean isWanted() {
    return wanted;
  }

  synchronized Optional<?> result() {
    return Optional.ofNullable(result);
  }

  /** The page stays, so a later Back must not deliver this result. */
  synchronized void withdraw() {
    wanted = false;
    result = null;
  }
}

package dev.buckler.host.settings;

import dev.buckler.host.Observation;
import java.util.function.Consumer;

/**
 * An options record that follows the user's settings file. Inject the record itself for the value
 * at start-up, and {@code Options<T>} for later ones. It may be used on any thread.
 *
 * <p>An edit counts only if the whole file can be read and every options record accepts it.
 * Otherwise the last good values stay, and the host's error handler gets a {@link
 * SettingsException}.
 *
 * @param <T> the record
 */
public interface Options<T> {
  /** Returns the last good value. */
  T current();

  /**
   * Calls the listener with each new value that differs from the one before, until the result is
   * closed or the host stops. The file is watched only while somebody observes.
   *
   * @param listener called on a background thread, one call at a time; what it throws goes to the
   *     host's error handler
   */
  Observation observe(Consumer<? super T> listener);
}

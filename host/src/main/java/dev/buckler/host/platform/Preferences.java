package dev.buckler.host.platform;

import dev.buckler.host.internal.settings.Scalars;
import java.util.Optional;

/**
 * Small values that the application remembers between runs, such as a window's size. Keys are
 * case-sensitive. It may be used on any thread.
 *
 * <p>A change is on disk when its method returns, and a crash leaves either the old or the new
 * values. If the file cannot be read or written, a method throws {@link
 * java.io.UncheckedIOException} and nothing changes.
 */
public interface Preferences {
  /** Returns the text stored under a key. */
  Optional<String> get(String key);

  /**
   * Returns the value under a key, or nothing if there is none or it does not fit the type.
   *
   * @param type a type that a setting writes as one text, such as {@code Integer} or an enum
   * @throws IllegalArgumentException for any other type
   */
  default <T> Optional<T> get(String key, Class<T> type) {
    Scalars.requireSupported(type);
    return get(key).map(text -> Scalars.read(text, type));
  }

  /** Stores a text under a key. */
  void put(String key, String text);

  /**
   * Stores a value that {@link #get(String, Class)} can read back.
   *
   * @throws IllegalArgumentException if a setting could not write the value as one text
   */
  default void put(String key, Object value) {
    put(key, Scalars.write(value));
  }

  /** Forgets a key, if it is there. */
  void remove(String key);
}

package dev.buckler.host.settings;

import java.util.List;
import java.util.Optional;

/**
 * The settings as they were when the host was built, or one section of them.
 *
 * <p>A key is a path of names with colons between, such as {@code Catalog:Timeout}, relative to
 * this section. Keys ignore case, and a list's items are named {@code 0}, {@code 1} and so on.
 * Instances never change and may be used on any thread; {@link Options} follows later edits.
 */
public interface Configuration {
  /** Returns the text at a key, or nothing if the key is absent, null or only a section. */
  Optional<String> get(String key);

  /**
   * Returns the value at a key as any type that an options record may hold, or nothing if no layer
   * sets the key.
   *
   * @throws SettingsException if the value does not fit the type
   */
  <T> Optional<T> get(String key, Class<T> type);

  /** Returns the section at a key, which is empty if no layer has it. */
  Configuration section(String key);

  /** Returns the names directly inside this section, in the order in which they first appear. */
  List<String> keys();

  /** Returns where the value at a key was set, or nothing if no layer sets it. */
  Optional<Origin> origin(String key);
}

package dev.buckler.host.platform;

import dev.buckler.host.internal.platform.Folders;
import java.nio.file.Path;

/**
 * The current user's folders for this application, by the operating system's convention. The paths
 * are absolute and never change. Asking does not create a folder: do that before writing to it.
 */
public interface AppFolders {
  /** Returns the folder for settings and preferences. */
  Path configuration();

  /** Returns the folder for what the user would miss, such as a database. */
  Path data();

  /** Returns the folder for what can be fetched or computed again. */
  Path cache();

  /** Returns the folder for log files. */
  Path logs();

  /** Returns the folders {@code config}, {@code data}, {@code cache} and {@code logs} in a root. */
  static AppFolders under(Path root) {
    return Folders.under(root.toAbsolutePath());
  }
}

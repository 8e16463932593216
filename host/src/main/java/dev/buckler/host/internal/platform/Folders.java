package dev.buckler.host.internal.platform;

import dev.buckler.host.platform.AppFolders;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** An application's folders, and each system's convention for them. */
public record Folders(Path configuration, Path data, Path cache, Path logs) implements AppFolders {
  public static Folders under(Path root) {
    return new Folders(
        root.resolve("config"), root.resolve("data"), root.resolve("cache"), root.resolve("logs"));
  }

  /**
   * Follows a system's convention.
   *
   * @param system the value of {@code os.name}
   */
  public static Folders of(String id, String system, Path home, Map<String, String> variables) {
    if (system.startsWith("Windows")) {
      Path roaming = base(variables, "APPDATA", home.resolve("AppData/Roaming")).resolve(id);
      Path local = base(variables, "LOCALAPPDATA", home.resolve("AppData/Local")).resolve(id);
      return new Folders(
          roaming, local.resolve("Data"), local.resolve("Cache"), local.resolve("Logs"));
    }
    if (system.startsWith("Mac")) {
      Path support = home.resolve("Library/Application Support").resolve(id);
      return new Folders(
          support,
          support,
          home.resolve("Library/Caches").resolve(id),
          home.resolve("Library/Logs").resolve(id));
    }
    return new Folders(
        base(variables, "XDG_CONFIG_HOME", home.resolve(".config")).resolve(id),
        base(variables, "XDG_DATA_HOME", home.resolve(".local/share")).resolve(id),
        base(variables, "XDG_CACHE_HOME", home.resolve(".cache")).resolve(id),
        base(variables, "XDG_STATE_HOME", home.resolve(".local/state")).resolve(id));
  }

  /** A relative path would move with the working directory, so it counts as not set. */
  private static Path base(Map<String, String> variables, String name, Path usual) {
    try {
      Path chosen = Path.of(variables.getOrDefault(name, ""));
      return chosen.isAbsolute() ? chosen : usual;
    } catch (InvalidPathException unusable) {
      return usual;
    }
  }
}

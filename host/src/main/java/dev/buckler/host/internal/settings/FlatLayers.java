package dev.buckler.host.internal.settings;

import dev.buckler.host.settings.Origin;
import java.util.Map;
import java.util.TreeMap;

/** Builds the layers whose settings come as pairs of a name and a text. */
final class FlatLayers {
  /** The JVM's own properties: {@code user.name} must not become the setting {@code User:Name}. */
  private static final String[] JVM_PREFIXES = {
    "java.", "javax.", "javafx.", "jdk.", "sun.", "os.", "user.", "file.", "path.", "line.",
    "native.", "stdin.", "stdout.", "stderr."
  };

  private FlatLayers() {}

  static Setting ofVariables(Map<String, String> variables) {
    var root = new Setting("");
    // Sorted, so that names that differ only in case have the same winner on every run.
    for (Map.Entry<String, String> variable : new TreeMap<>(variables).entrySet()) {
      var origin = new Origin(Origin.Layer.ENVIRONMENT_VARIABLE, variable.getKey());
      put(root, variable.getKey().replace("__", ":"), variable.getValue(), origin);
    }
    return root;
  }

  static Setting ofProperties(Map<String, String> properties) {
    var root = new Setting("");
    for (Map.Entry<String, String> property : new TreeMap<>(properties).entrySet()) {
      String name = property.getKey();
      if (!belongsToJvm(name)) {
        String key = name.replace("__", ":");
        var origin = new Origin(Origin.Layer.SYSTEM_PROPERTY, name);
        put(root, key.contains(":") ? key : key.replace('.', ':'), property.getValue(), origin);
      }
    }
    return root;
  }

  static Setting ofCode(Map<String, String> settings) {
    var root = new Setting("");
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String key = setting.getKey();
      put(root, key, setting.getValue(), new Origin(Origin.Layer.CODE, key));
    }
    return root;
  }

  /** Names too deep to be settings are passed over: they may be meant for another program. */
  static void put(Setting root, String key, String text, Origin origin) {
    if (Setting.depthOf(key) <= Setting.MAX_DEPTH) {
      root.reach(key, origin).setText(text, origin);
    }
  }

  private static boolean belongsToJvm(String property) {
    for (String prefix : JVM_PREFIXES) {
      if (property.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}

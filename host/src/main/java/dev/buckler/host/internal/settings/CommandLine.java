package dev.buckler.host.internal.settings;

import dev.buckler.host.settings.Origin;
import java.util.ArrayList;
import java.util.List;

/** The arguments, split into settings and those that are left to the application. */
final class CommandLine {
  static final String ENVIRONMENT = "Environment";

  final Setting settings = new Setting("");
  final List<String> others = new ArrayList<>();
  final List<String> problems = new ArrayList<>();

  /**
   * Splits the arguments.
   *
   * @param known the application's own files, which tell {@code --Theme dark}, a setting, from
   *     {@code --tour people/42}, a flag and a route
   */
  CommandLine(List<String> arguments, Setting known) {
    int next = 0;
    while (next < arguments.size()) {
      String argument = arguments.get(next++);
      if (argument.equals("--")) {
        others.addAll(arguments.subList(next, arguments.size()));
        return;
      }
      boolean dashed = argument.startsWith("--");
      int equals = argument.indexOf('=');
      String name = equals < 0 ? argument : argument.substring(0, equals);
      String key = dashed ? name.substring(2) : name;
      if (!isKey(key) || (equals < 0 && !(dashed && takesValue(key, known)))) {
        others.add(argument);
      } else if (equals >= 0) {
        put(name, key, argument.substring(equals + 1));
      } else if (next < arguments.size() && !arguments.get(next).startsWith("--")) {
        put(name, key, arguments.get(next++));
      } else if (key.contains(":") || key.equalsIgnoreCase(ENVIRONMENT)) {
        problems.add("The argument " + name + " has no value. Write " + name + "=value.");
      } else {
        others.add(argument);
      }
    }
  }

  private void put(String name, String key, String text) {
    FlatLayers.put(settings, key, text, new Origin(Origin.Layer.COMMAND_LINE, name));
  }

  private static boolean takesValue(String key, Setting known) {
    Setting setting = known.find(key);
    return key.contains(":")
        || key.equalsIgnoreCase(ENVIRONMENT)
        || (setting != null && setting.text() != null);
  }

  /** Routes, links and paths hold a character, such as / or ?, that no key does. */
  private static boolean isKey(String key) {
    if (key.isEmpty() || !Character.isLetterOrDigit(key.charAt(0))) {
      return false;
    }
    for (int i = 0; i < key.length(); i++) {
      if ("/\\?#&@;".indexOf(key.charAt(i)) >= 0) {
        return false;
      }
    }
    return true;
  }
}

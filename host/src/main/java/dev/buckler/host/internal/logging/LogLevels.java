package dev.buckler.host.internal.logging;

import dev.buckler.host.internal.settings.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.spi.LocationAwareLogger;

/** The rules of {@code Logging:LogLevel}: the lowest level that each category logs. */
public final class LogLevels {
  static final LogLevels EMPTY = new LogLevels(Map.of());
  static final int UNSET = -1;
  private static final int OFF = Integer.MAX_VALUE;

  private final Map<String, Setting> rules;

  private LogLevels(Map<String, Setting> rules) {
    this.rules = rules;
  }

  /** Reads the rules, and adds a problem for each level that is not one. */
  public static LogLevels read(Setting root, List<String> problems) {
    var rules = new HashMap<String, Setting>();
    for (String key : List.of("Logging:LogLevel", "Logging:Console:LogLevel")) {
      Setting section = root.find(key);
      if (section != null) {
        collect(section, key, "", rules, problems);
      }
    }
    return new LogLevels(rules);
  }

  /** Returns the threshold of the longest rule that covers a logger, or {@link #UNSET}. */
  int thresholdOf(String logger) {
    String category = categoryOf(logger);
    Setting rule = rules.get(category);
    while (rule == null && !category.isEmpty()) {
      category = category.substring(0, Math.max(0, category.lastIndexOf('.')));
      rule = rules.get(category);
    }
    return rule == null ? UNSET : threshold(rule.text());
  }

  /** A category may come in pieces, as in {@code -DLogging.LogLevel.com.example=Debug}. */
  private static void collect(
      Setting setting, String key, String name, Map<String, Setting> rules, List<String> problems) {
    String text = setting.text();
    if (text != null && threshold(text) == UNSET) {
      problems.add(
          key
              + " is \""
              + text
              + "\", from "
              + setting.origin()
              + ". Expected one of Trace, Debug, Information, Warning, Error, Critical, None.");
    } else if (text != null) {
      String category = name.equalsIgnoreCase("Default") ? "" : categoryOf(name);
      Setting rival = rules.get(category);
      if (rival == null || setting.layer().compareTo(rival.layer()) >= 0) {
        rules.put(category, setting);
      }
    }
    for (Setting child : setting.children()) {
      String longer = name.isEmpty() ? child.name() : String.join(".", name, child.name());
      collect(child, String.join(":", key, child.name()), longer, rules, problems);
    }
  }

  /** A shell cannot name a variable with a dot, so an underscore stands for one. */
  private static String categoryOf(String name) {
    String category = name.toLowerCase(Locale.ROOT).replace('_', '.').replace('$', '.');
    while (category.endsWith("*") || category.endsWith(".")) {
      category = category.substring(0, category.length() - 1);
    }
    return category;
  }

  private static int threshold(@Nullable String level) {
    return switch (String.valueOf(level).strip().toLowerCase(Locale.ROOT)) {
      case "trace", "verbose", "0" -> LocationAwareLogger.TRACE_INT;
      case "debug", "1" -> LocationAwareLogger.DEBUG_INT;
      case "information", "info", "2" -> LocationAwareLogger.INFO_INT;
      case "warning", "warn", "3" -> LocationAwareLogger.WARN_INT;
      case "error", "critical", "fatal", "4", "5" -> LocationAwareLogger.ERROR_INT;
      case "none", "off", "6" -> OFF;
      default -> UNSET;
    };
  }
}

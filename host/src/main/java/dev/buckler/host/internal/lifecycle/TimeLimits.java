package dev.buckler.host.internal.lifecycle;

import dev.buckler.host.settings.Configuration;
import dev.buckler.host.settings.SettingsException;
import java.time.Duration;
import java.util.List;

/** How long each step of starting and of stopping may take. */
public record TimeLimits(Duration start, Duration stop) {
  static final String START_KEY = "Host:StartTimeout";
  static final String STOP_KEY = "Host:ShutdownTimeout";

  /** Reads the limits, and adds a problem for each that does not fit. */
  public static TimeLimits read(Configuration configuration, List<String> problems) {
    return new TimeLimits(
        read(configuration, START_KEY, Duration.ofMinutes(1), problems),
        read(configuration, STOP_KEY, Duration.ofSeconds(10), problems));
  }

  private static Duration read(
      Configuration configuration, String key, Duration usual, List<String> problems) {
    try {
      Duration limit = configuration.get(key, Duration.class).orElse(usual);
      if (limit.compareTo(Duration.ZERO) > 0) {
        return limit;
      }
      problems.add(
          key + ", from " + configuration.origin(key).orElseThrow() + ", must be more than zero.");
    } catch (SettingsException e) {
      problems.addAll(e.problems());
    }
    return usual;
  }
}

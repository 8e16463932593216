package dev.buckler.host.settings;

import java.util.List;

/** Settings that cannot be read or do not fit. The message shows no secret value. */
public final class SettingsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] problems;

  /** Creates the exception from problems that each name a place and a cause. */
  public SettingsException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(new String[0]);
  }

  /** Returns each problem on its own. */
  public List<String> problems() {
    return List.of(problems);
  }
}

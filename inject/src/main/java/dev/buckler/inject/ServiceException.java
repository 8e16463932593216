package dev.buckler.inject;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The services are wired wrongly, or one of them failed while it was created or closed. */
public final class ServiceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The problems that the message lists. */
  private final String[] problems;

  ServiceException(String message) {
    this(message, (Throwable) null);
  }

  ServiceException(String message, @Nullable Throwable cause) {
    super(message, cause);
    problems = new String[] {message};
  }

  ServiceException(String heading, List<String> problems) {
    super(report(heading, problems));
    this.problems = problems.toArray(new String[0]);
  }

  /** Returns each problem's text, for a caller that reports them together with its own. */
  public List<String> problems() {
    return List.of(problems);
  }

  private static String report(String heading, List<String> problems) {
    var text = new StringBuilder(heading).append(": ").append(problems.size());
    text.append(problems.size() == 1 ? " problem" : " problems").append(" in the services.");
    String gap = "\n";
    for (String problem : problems) {
      text.append(gap).append(problem.indent(2).stripTrailing());
      gap = "\n\n";
    }
    return text.toString();
  }
}

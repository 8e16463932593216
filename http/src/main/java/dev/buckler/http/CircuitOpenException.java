package dev.buckler.http;

import java.io.IOException;
import java.time.Duration;

/** A request was not sent, because its server has failed repeatedly and is being left alone. */
public final class CircuitOpenException extends IOException {
  private static final long serialVersionUID = 1L;

  private final Duration remaining;

  /** Creates the exception for a server, named by its scheme, host and port. */
  public CircuitOpenException(String server, Duration remaining) {
    super(
        server
            + " has failed repeatedly and is left alone for another "
            + remaining.plusMillis(999).toSeconds()
            + " s.");
    this.remaining = remaining;
  }

  /** Returns how long it will be until a request is let through again. */
  public Duration remaining() {
    return remaining;
  }
}

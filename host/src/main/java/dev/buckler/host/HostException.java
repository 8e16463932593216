package dev.buckler.host;

import org.jspecify.annotations.Nullable;

/** The host could not be built or started, or one step of stopping it failed. */
public final class HostException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from a message fit to show, and the failure behind it, if any. */
  public HostException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

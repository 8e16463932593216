package dev.buckler.host;

import java.util.concurrent.CompletionStage;

/** The application's one way out, which Ctrl-C takes too. It may be used on any thread. */
public interface HostLifetime {
  /** Begins to stop the host and returns at once. Further calls do nothing. */
  void requestStop();

  /**
   * Returns a stage that completes, on a background thread, once the hosted services have stopped
   * and the singletons are closed. It never fails: failures go to the host's error handler.
   */
  CompletionStage<Void> stopped();
}

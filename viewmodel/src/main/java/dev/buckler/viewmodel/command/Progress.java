package dev.buckler.viewmodel.command;

/** One run's line back to its command. Any thread may use it. */
public interface Progress {
  /** Reports the part that is done, from 0 to 1. A flood of reports costs the UI thread little. */
  void report(double fraction);

  /** Whether the run was cancelled, so that its result is no longer wanted. */
  boolean isCancelled();
}

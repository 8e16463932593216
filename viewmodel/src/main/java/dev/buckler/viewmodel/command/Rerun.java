package dev.buckler.viewmodel.command;

/** What an {@link AsyncCommand} does when it is run while it is running. */
public enum Rerun {
  /** Nothing: the command cannot run until it has finished, so its controls are disabled. */
  IGNORE,
  /** The current run is cancelled, and its result is dropped. */
  LATEST_WINS,
  /** The new run waits for those before it. */
  QUEUE
}

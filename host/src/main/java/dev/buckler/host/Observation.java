package dev.buckler.host;

/** A listener's registration. The listener is held strongly until this is closed. */
public interface Observation extends AutoCloseable {
  /** Ends the calls to the listener. It may be called on any thread, and more than once. */
  @Override
  void close();
}

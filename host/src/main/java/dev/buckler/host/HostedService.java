package dev.buckler.host;

/**
 * Work that lasts as long as the application, such as a server or a synchroniser. Services start
 * one at a time in the order in which they were added, and stop in reverse. Each call runs on a
 * background thread, which is interrupted if the call exceeds its time limit.
 */
public interface HostedService {
  /**
   * Starts the work and returns. The limit is the setting {@code Host:StartTimeout}, by default a
   * minute. A request to stop also interrupts it.
   *
   * @throws Exception to fail the host's start; {@link #stop} is then not called on this service
   */
  void start() throws Exception;

  /**
   * Ends the work. The limit is the setting {@code Host:ShutdownTimeout}, by default ten seconds.
   *
   * @throws Exception for the host's error handler; the other services still stop
   */
  void stop() throws Exception;
}

package dev.buckler.viewmodel.command;

/**
 * The part of a command that runs off the UI thread, and so must not touch the view model.
 *
 * @param <P> the command's parameter
 * @param <T> the result
 */
@FunctionalInterface
public interface BackgroundWork<P, T> {
  /**
   * Does the work.
   *
   * @throws Exception to fail the command
   */
  T run(P parameter, Progress progress) throws Exception;
}

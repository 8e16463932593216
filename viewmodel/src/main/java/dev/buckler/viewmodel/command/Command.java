package dev.buckler.viewmodel.command;

import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user can ask a view model to do. View models create commands; the interface is
 * not for implementing, and may gain methods.
 *
 * @param <P> the parameter; {@code Void} for none, run with {@code null}
 */
public interface Command<P> {
  /**
   * Runs the command on the UI thread if it {@linkplain #canRun can run}, and otherwise does
   * nothing. Any thread may call this. A failure goes to the error handler, not to the caller.
   */
  void run(@Nullable P parameter);

  /** Whether {@link #run} would do anything. It is false for good once the view model closes. */
  ObservableBooleanValue canRun();

  /** Lets this command run only while {@code condition}, and any earlier one, is true. */
  Command<P> when(ObservableValue<Boolean> condition);
}

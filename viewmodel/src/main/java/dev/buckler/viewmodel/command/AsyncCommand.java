package dev.buckler.viewmodel.command;

import java.time.Duration;
import java.util.function.Consumer;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * A command whose work outlasts the call. Its observable values change on the UI thread. The
 * methods that set it up change and return this command.
 *
 * @param <P> the parameter; {@code Void} for none, run with {@code null}
 */
public interface AsyncCommand<P> extends Command<P> {
  /** True from the start of a run until the last run has finished, failed or been cancelled. */
  ObservableBooleanValue running();

  /** From 0 to 1 as the work reports it; -1, JavaFX's "indeterminate", until it has reported. */
  ObservableDoubleValue progress();

  /** Why the last run failed, or null. The next run clears it, and cancelling is no failure. */
  ObservableValue<@Nullable Throwable> failure();

  /** Cancels the current run and those that are waiting. Any thread may call this. */
  void cancel();

  @Override
  AsyncCommand<P> when(ObservableValue<Boolean> condition);

  /** Says what running this command does while it is running; {@link Rerun#IGNORE} by default. */
  AsyncCommand<P> onRerun(Rerun rerun);

  /**
   * Starts a run only once {@code quiet} has passed with no further request, with the last
   * request's parameter. Under {@link Rerun#LATEST_WINS} a request cancels the current run at once.
   */
  AsyncCommand<P> debounce(Duration quiet);

  /** Gives failures of an expected {@code type} to {@code handler} instead of the error handler. */
  <E extends Throwable> AsyncCommand<P> onFailure(Class<E> type, Consumer<? super E> handler);
}

package dev.buckler.viewmodel;

import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.BackgroundWork;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.internal.Life;
import dev.buckler.viewmodel.internal.PlainCommand;
import dev.buckler.viewmodel.internal.StagedCommand;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/**
 * The state and actions behind a piece of screen. A view model lives on the UI thread, and all that
 * it starts through these methods ends when it closes.
 *
 * <p>A stage that {@link #background} or {@link #onUiThread} returns cannot lose a failure: if the
 * chain built on it ends failed and nobody has asked for the outcome, the {@link ErrorHandler} gets
 * it.
 */
public abstract class ViewModel implements AutoCloseable {
  static {
    Life.findWith(model -> model.life);
  }

  private final Life life = new Life(getClass());

  /** Creates a view model that belongs to the application running on the calling thread. */
  protected ViewModel() {}

  /** A command that does its work at once, on the UI thread. */
  protected final Command<Void> command(Runnable action) {
    return new PlainCommand<>(life, unused -> action.run());
  }

  /** A command with a parameter that does its work at once, on the UI thread. */
  protected final <P> Command<P> command(Consumer<? super P> action) {
    return new PlainCommand<>(life, action);
  }

  /** A command that starts on the UI thread and is running until its stage completes. */
  protected final AsyncCommand<Void> asyncCommand(Supplier<? extends CompletionStage<?>> action) {
    return new StagedCommand<>(life, (unused, progress) -> action.get());
  }

  /** Like {@link #asyncCommand(Supplier)}, with a parameter. */
  protected final <P> AsyncCommand<P> asyncCommand(
      Function<? super P, ? extends CompletionStage<?>> action) {
    return new StagedCommand<>(life, (parameter, progress) -> action.apply(parameter));
  }

  /**
   * A command that does {@code work} off the UI thread, and gives its result to {@code then} on the
   * UI thread. Cancelling interrupts the work and drops the result.
   */
  protected final <P, T> AsyncCommand<P> backgroundCommand(
      BackgroundWork<? super P, ? extends T> work, Consumer<? super T> then) {
    return new StagedCommand<>(
        life,
        (parameter, progress) ->
            life.work().background(() -> work.run(parameter, progress)).thenAccept(then));
  }

  /**
   * Calls {@code work} off the UI thread. The stage completes on the UI thread. When this view
   * model closes, or the command that called this is cancelled, the work is interrupted and the
   * stage is cancelled.
   */
  protected final <T> CompletionStage<T> background(Callable<? extends T> work) {
    return life.work().background(work);
  }

  /**
   * Brings the outcome of {@code stage} to the UI thread. The returned stage is cancelled as that
   * of {@link #background} is, and then cancels {@code stage}.
   */
  protected final <T> CompletionStage<T> onUiThread(CompletionStage<? extends T> stage) {
    return life.work().onUiThread(stage);
  }

  /**
   * Calls {@code listener} on the UI thread with each later value of {@code source}, until this
   * view model closes.
   */
  protected final <T> void observe(
      ObservableValue<? extends T> source, Consumer<? super T> listener) {
    life.observe(source, listener);
  }

  /** Ends {@code subscription} when this view model closes, or now if it has closed. */
  protected final void own(Subscription subscription) {
    life.own(subscription);
  }

  /** Makes {@code child} close with this view model, unless it is closed sooner, and returns it. */
  protected final <V extends ViewModel> V adopt(V child) {
    life.adopt(Life.of(child));
    return child;
  }

  /**
   * Cancels running work, disables the commands and ends all that this view model owns, newest
   * first. Buckler closes the view models that it creates; close those that you create, on the UI
   * thread. Closing again does nothing.
   */
  @Override
  public final void close() {
    life.close();
  }
}

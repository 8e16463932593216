package dev.buckler.view;

import dev.buckler.viewmodel.command.Command;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.util.Subscription;

/**
 * Connects a view's controls to its model. Bindings start once {@link View#build} has returned, and
 * end when the view closes; none is lost to the garbage collector before that. A binding that fails
 * is reported to the error handler with its control and view, and the others go on.
 *
 * <p>Use a binder on the UI thread. The interface is not for implementing, and may gain methods.
 *
 * @param <M> the model
 */
public interface Binder<M> {
  /** Starts the bindings of {@code control}: a node, a menu item, or anything with properties. */
  <C> Bound<M, C> with(C control);

  /** Builds {@code view} as a part of this one, for a part of the model, and returns its root. */
  <N> Node include(View<? super N> view, Function<? super M, ? extends N> model);

  /**
   * Runs a command when {@code keys} are pressed in the view's window, while the view is showing.
   */
  void shortcut(KeyCombination keys, Function<? super M, ? extends Command<Void>> command);

  /**
   * Lets a plain value, such as a record's component, serve where a binding expects an observable
   * one. It is read once for each model.
   */
  <T> Function<M, ObservableValue<T>> fixed(Function<? super M, ? extends T> value);

  /**
   * Calls {@code action} with each model that the view shows, and ends the subscription that it
   * returns when that model leaves. It is the way to write a kind of binding of your own.
   */
  void forEachModel(Function<? super M, ? extends Subscription> action);

  /** Calls {@code action} when the view closes. */
  void onClose(Runnable action);

  /**
   * Puts off the bindings that are declared after this call.
   *
   * @return starts them; run it on the UI thread. It does nothing again, or once the view has
   *     closed
   */
  Runnable defer();

  /** The model that the view shows: null while it is being built, empty or closed. */
  ObservableValue<M> model();

  /** The application's locale. */
  ObservableValue<Locale> locale();
}

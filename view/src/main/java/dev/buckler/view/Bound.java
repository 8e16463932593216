package dev.buckler.view;

import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Labeled;

/**
 * The bindings of one control. Each method adds one and returns this, so that calls chain.
 *
 * <p>A source may change on any thread. The control is set on the UI thread, and of a flood of
 * changes it gets the latest. A null value shows as false or 0 in a property of a primitive type.
 * The interface is not for implementing, and may gain methods.
 *
 * @param <M> the model
 * @param <C> the control
 */
public interface Bound<M, C> {
  /** Keeps {@code target} equal to {@code source}. */
  <T> Bound<M, C> oneWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends ObservableValue<? extends T>> source);

  /** Keeps {@code target} equal to {@code source}, converted in the application's locale. */
  <S, T> Bound<M, C> oneWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends ObservableValue<S>> source,
      Converter<? super S, ? extends T> converter);

  /**
   * Shows {@code source} in {@code target}, and writes the user's edits back. Binding alone never
   * changes the model. If the model corrects an edit, the control shows the correction. An edit
   * that the model's property cannot hold exactly is a field error: the model keeps its value, and
   * the control gets the pseudo-class {@code invalid} and a {@linkplain #errorIn message}.
   */
  <T> Bound<M, C> twoWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends Property<T>> source);

  /** Like {@link #twoWay(Function, Function)}; input that cannot be converted is a field error. */
  <S, T> Bound<M, C> twoWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends Property<S>> source,
      TwoWayConverter<S, T> converter);

  /** Sets {@code target} once for each model. */
  <T> Bound<M, C> once(
      Function<? super C, ? extends Property<T>> target, Function<? super M, ? extends T> source);

  /** Sets {@code target} once for each model, and again when the converter's locale changes. */
  <S, T> Bound<M, C> once(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends S> source,
      Converter<? super S, ? extends T> converter);

  /**
   * Makes this radio button, or other toggle, stand for one {@code value} of {@code source}, such
   * as an enum's constant: it is selected while the source has that value, and selecting it sets
   * that.
   *
   * @throws IllegalArgumentException if the control is no {@code Toggle}
   */
  <T> Bound<M, C> choice(Function<? super M, ? extends Property<T>> source, T value);

  /**
   * Shows this control's field errors in {@code label}, which is hidden while there is none.
   * Without a label they show in a tooltip. Screen readers get them either way.
   */
  Bound<M, C> errorIn(Labeled label);

  /**
   * Runs a command when the control is clicked or, while it has the focus, pressed by key. The
   * control is disabled while the command cannot run. What the user has typed into the focused
   * control reaches the model first.
   *
   * @throws IllegalArgumentException if the control is neither a node nor a menu item
   */
  Bound<M, C> click(Function<? super M, ? extends Command<Void>> command);

  /** Like {@link #click(Function)}, with a {@code parameter} that is read at the click. */
  <P> Bound<M, C> click(
      Function<? super M, ? extends Command<P>> command,
      Function<? super M, ? extends P> parameter);

  /**
   * Like {@link #click(Function)}, for a {@code command} from outside, usually {@link
   * Binder#command} of the page, that is run with this view's model.
   */
  Bound<M, C> clickWithModel(Command<? super M> command);

  /**
   * Holds {@code target} at {@code value} while {@code condition} is true, and then gives it back
   * the value that it had, or that a binding or style sheet has given it meanwhile. Of several
   * triggers that hold, the one declared last wins.
   */
  <T> Bound<M, C> trigger(
      Function<? super M, ? extends ObservableValue<Boolean>> condition,
      Function<? super C, ? extends Property<T>> target,
      T value);

  /** Attaches {@code behavior} now, and detaches it when the view closes. */
  Bound<M, C> behavior(Behavior<? super C> behavior);

  /**
   * Gives the control the style class {@code name} while {@code condition} is true.
   *
   * @throws IllegalArgumentException if the control is not {@code Styleable}
   */
  Bound<M, C> styleClass(
      String name, Function<? super M, ? extends ObservableValue<Boolean>> condition);

  /**
   * Gives the control the style class that {@code name} holds, or none for null.
   *
   * @throws IllegalArgumentException if the control is not {@code Styleable}
   */
  Bound<M, C> styleClass(Function<? super M, ? extends ObservableValue<String>> name);

  /**
   * Turns the pseudo-class {@code name} on while {@code condition} is true.
   *
   * @throws IllegalArgumentException if the control is no node
   */
  Bound<M, C> pseudoClass(
      String name, Function<? super M, ? extends ObservableValue<Boolean>> condition);

  /**
   * Shows the control while {@code condition} is true. Hidden, it takes up no room.
   *
   * @throws IllegalArgumentException if the control is no node, menu item or table column
   */
  Bound<M, C> shown(Function<? super M, ? extends ObservableValue<Boolean>> condition);

  /** Like {@link #shown(Function)}, with a converter such as {@code Converters.nonEmpty()}. */
  <S> Bound<M, C> shown(
      Function<? super M, ? extends ObservableValue<S>> source,
      Converter<? super S, Boolean> converter);
}

package dev.buckler.view.internal.binding;

import dev.buckler.view.Behavior;
import dev.buckler.view.Bound;
import dev.buckler.view.internal.template.TriggerBinding;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.Toggle;
import org.jspecify.annotations.Nullable;

/** Makes the bindings of one control. */
final class BoundControl<M, C> implements Bound<M, C> {
  private final ViewBinder<M> binder;
  private final C control;

  BoundControl(ViewBinder<M> binder, C control) {
    this.binder = binder;
    this.control = control;
  }

  @Override
  public <T> Bound<M, C> oneWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends ObservableValue<? extends T>> source) {
    return add(
        new OneWayBinding<M, T, T>(
            binder, control, writable(target), source, Unchanged.converter()));
  }

  @Override
  public <S, T> Bound<M, C> oneWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends ObservableValue<S>> source,
      Converter<? super S, ? extends T> converter) {
    return add(new OneWayBinding<M, S, T>(binder, control, writable(target), source, converter));
  }

  @Override
  public <T> Bound<M, C> twoWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends Property<T>> source) {
    return twoWay(target, source, Unchanged.<T>converter());
  }

  @Override
  public <S, T> Bound<M, C> twoWay(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends Property<S>> source,
      TwoWayConverter<S, T> converter) {
    return add(new TwoWayBinding<M, S, T>(binder, control, writable(target), source, converter));
  }

  @Override
  public <T> Bound<M, C> once(
      Function<? super C, ? extends Property<T>> target, Function<? super M, ? extends T> source) {
    return this.<T>oneWay(target, binder.<T>fixed(source));
  }

  @Override
  public <S, T> Bound<M, C> once(
      Function<? super C, ? extends Property<T>> target,
      Function<? super M, ? extends S> source,
      Converter<? super S, ? extends T> converter) {
    return this.<S, T>oneWay(target, binder.<S>fixed(source), converter);
  }

  @Override
  public <T> Bound<M, C> choice(Function<? super M, ? extends Property<T>> source, T value) {
    return add(new ChoiceBinding<>(binder, as(Toggle.class, "choice"), source, value));
  }

  @Override
  public Bound<M, C> errorIn(Labeled label) {
    InputErrors.of(binder, control).showIn(label);
    return this;
  }

  @Override
  public Bound<M, C> click(Function<? super M, ? extends Command<Void>> command) {
    return add(new ClickBinding<M, Void>(binder, clickable(), command, null));
  }

  @Override
  public <P> Bound<M, C> click(
      Function<? super M, ? extends Command<P>> command,
      Function<? super M, ? extends P> parameter) {
    return add(new ClickBinding<M, P>(binder, clickable(), command, parameter));
  }

  @Override
  public Bound<M, C> clickWithModel(Command<? super M> command) {
    return clickWith(command);
  }

  @SuppressWarnings("unchecked") // the caller has shown that M is a P
  private <P> Bound<M, C> clickWith(Command<P> command) {
    return click(model -> command, model -> (P) model);
  }

  @Override
  public <T> Bound<M, C> trigger(
      Function<? super M, ? extends ObservableValue<Boolean>> condition,
      Function<? super C, ? extends Property<T>> target,
      T value) {
    return add(new TriggerBinding<M, T>(binder, control, condition, writable(target), value));
  }

  @Override
  public Bound<M, C> behavior(Behavior<? super C> behavior) {
    binder.guard(control, () -> binder.onClose(behavior.attach(control)::unsubscribe));
    return this;
  }

  @Override
  public Bound<M, C> styleClass(
      String name, Function<? super M, ? extends ObservableValue<Boolean>> condition) {
    Styleable styled = as(Styleable.class, "styleClass");
    return add(
        new StyleClassBinding<M, Boolean>(binder, styled, condition, on -> on ? name : null));
  }

  @Override
  public Bound<M, C> styleClass(Function<? super M, ? extends ObservableValue<String>> name) {
    Styleable styled = as(Styleable.class, "styleClass");
    return add(new StyleClassBinding<M, String>(binder, styled, name, same -> same));
  }

  @Override
  public Bound<M, C> pseudoClass(
      String name, Function<? super M, ? extends ObservableValue<Boolean>> condition) {
    Node node = as(Node.class, "pseudoClass");
    PseudoClass state = PseudoClass.getPseudoClass(name);
    return add(
        new ValueBinding<M, Boolean>(binder, node, condition) {
          @Override
          protected void show(@Nullable Boolean on) {
            node.pseudoClassStateChanged(state, Boolean.TRUE.equals(on));
          }
        });
  }

  @Override
  public Bound<M, C> shown(Function<? super M, ? extends ObservableValue<Boolean>> condition) {
    return shown(condition, Unchanged.<Boolean>converter());
  }

  @Override
  public <S> Bound<M, C> shown(
      Function<? super M, ? extends ObservableValue<S>> source,
      Converter<? super S, Boolean> converter) {
    if (control instanceof MenuItem item) {
      return oneWay(same -> item.visibleProperty(), source, converter);
    } else if (control instanceof TableColumnBase<?, ?> column) {
      return oneWay(same -> column.visibleProperty(), source, converter);
    }
    Node node = as(Node.class, "shown");
    return add(
        new OneWayBinding<M, S, Boolean>(binder, node, node.visibleProperty(), source, converter) {
          @Override
          protected void show(@Nullable S value) {
            super.show(value);
            node.setManaged(node.isVisible());
          }
        });
  }

  private Bound<M, C> add(ModelBinding<M> binding) {
    binder.add(binding);
    return this;
  }

  private <T> Property<T> writable(Function<? super C, ? extends Property<T>> target) {
    Property<T> property = target.apply(control);
    if (property.isBound()) {
      throw new IllegalArgumentException(
          "The %s of %s is already bound with Property.bind, so it cannot be set"
              .formatted(property.getName(), Names.ofControl(control)));
    }
    return property;
  }

  private EventTarget clickable() {
    return control instanceof MenuItem item ? item : as(Node.class, "click");
  }

  private <K> K as(Class<K> kind, String method) {
    if (!kind.isInstance(control)) {
      throw new IllegalArgumentException(
          "%s needs a %s, and %s is none"
              .formatted(method, kind.getSimpleName(), Names.ofControl(control)));
    }
    return kind.cast(control);
  }
}

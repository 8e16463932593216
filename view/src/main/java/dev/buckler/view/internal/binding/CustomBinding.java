package dev.buckler.view.internal.binding;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.util.Subscription;

/** A binding that its user writes, as a function from a model to what undoes it. */
final class CustomBinding<M> extends ModelBinding<M> {
  private final Function<? super M, ? extends Subscription> action;
  private Subscription undo = Subscription.EMPTY;

  CustomBinding(ViewBinder<M> binder, Function<? super M, ? extends Subscription> action) {
    super(binder, null);
    this.action = action;
  }

  @Override
  protected void attach(M model) {
    undo = requireNonNull(action.apply(model), "forEachModel's action returned null");
  }

  @Override
  protected void detach() {
    Subscription last = undo;
    undo = Subscription.EMPTY;
    last.unsubscribe();
  }
}

package dev.buckler.view.internal.binding;

import org.jspecify.annotations.Nullable;

/**
 * One connection between a view and whichever model it shows. The binder reports what it throws.
 */
public abstract class ModelBinding<M> {
  protected final ViewBinder<M> binder;
  protected final @Nullable Object control;

  /** Stands for the control in {@link Writes}. */
  final int mark;

  protected ModelBinding(ViewBinder<M> binder, @Nullable Object control) {
    this.binder = binder;
    this.control = control;
    mark = Writes.markOf(control);
  }

  /** Starts to show {@code model}. If this throws, {@link #detach} is still called later. */
  protected abstract void attach(M model);

  /** Lets go of the model. It may be called when none is attached. */
  protected abstract void detach();

  /** Shows the model in the new locale, once {@link ViewBinder#followLocale} has been called. */
  protected void relocalize() {}

  /** Undoes what was done to the control. It is called once, after the last {@link #detach}. */
  protected void close() {}

  /**
   * Whether this attaches after the bindings that do not. A control must have its limits and items
   * before it gets the value that the user edits, or it would cut that value to fit.
   */
  protected boolean attachesLast() {
    return false;
  }

  /** Reports {@code failure} with the control and the view. */
  public final void report(Throwable failure) {
    binder.report(control, failure);
  }
}

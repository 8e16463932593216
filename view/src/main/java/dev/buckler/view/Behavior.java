package dev.buckler.view;

import javafx.util.Subscription;

/**
 * Reusable conduct for a control, such as selecting its text when it gets the focus.
 *
 * @param <C> the kind of control that it fits
 */
@FunctionalInterface
public interface Behavior<C> {
  /** Starts on {@code control}, on the UI thread, and returns what undoes that. */
  Subscription attach(C control);
}

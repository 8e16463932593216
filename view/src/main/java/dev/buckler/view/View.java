package dev.buckler.view;

import javafx.scene.Node;

/**
 * A recipe that builds nodes for a model. The same view can serve as a page, a dialog, a cell or a
 * part of another view.
 *
 * @param <M> the model: a view model, a record, or anything else
 */
@FunctionalInterface
public interface View<M> {
  /**
   * Builds the nodes and declares their bindings, on the UI thread. The model is not known yet, and
   * may be replaced later, so reach it only through the functions given to {@code bind}.
   *
   * @return the root of new nodes; one view may be built many times
   */
  Node build(Binder<M> bind);
}

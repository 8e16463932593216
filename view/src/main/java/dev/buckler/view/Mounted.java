package dev.buckler.view;

import javafx.scene.Node;

/** A view that is bound to a model, from {@link Views#mount}. */
public interface Mounted extends AutoCloseable {
  /** The view's root, to put into a scene. It keeps the bindings alive. */
  Node node();

  /**
   * Ends the bindings, on the UI thread. The node stays where you put it, and the model stays open,
   * since both are yours. Closing again does nothing.
   */
  @Override
  void close();
}

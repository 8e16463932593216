package dev.buckler.viewmodel.internal.navigation;

/** Where a stack of pages is shown. */
public enum Placement {
  WINDOW,
  NESTED,
  MODAL,
  DIALOG,
  DIALOG_WINDOW;

  /** Whether the stack lies over its window, and going back from its first page closes it. */
  public boolean isLayer() {
    return this != WINDOW && this != NESTED;
  }
}

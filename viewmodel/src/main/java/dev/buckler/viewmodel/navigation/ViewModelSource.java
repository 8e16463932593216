package dev.buckler.viewmodel.navigation;

import dev.buckler.viewmodel.dialog.Dialogs;

/**
 * Where the view models of pages come from. Buckler's container is one source, and a few lines make
 * Guice or Spring another. It is called on the UI thread.
 */
@FunctionalInterface
public interface ViewModelSource {
  /**
   * Opens the scope of one page. What it throws reaches whoever opened the page.
   *
   * @param navigator the page's own, for what the scope creates
   * @param dialogs the page's own, likewise
   */
  PageScope open(Navigator navigator, Dialogs dialogs);

  /** What lives as long as one page. */
  @FunctionalInterface
  interface PageScope {
    /** Supplies the page's view model. It is asked once. */
    PageViewModel<?, ?> viewModel(Class<? extends PageViewModel<?, ?>> type);

    /**
     * Whether closing this view model is up to the source, as it is for a singleton. Otherwise
     * Buckler closes it with its page.
     */
    default boolean keeps(Class<? extends PageViewModel<?, ?>> type) {
      return false;
    }

    /** Ends the scope, once: after its page has closed, or has failed to open. */
    default void close() {}
  }
}

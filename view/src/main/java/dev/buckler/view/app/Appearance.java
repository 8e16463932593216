package dev.buckler.view.app;

import javafx.collections.ObservableList;
import javafx.scene.text.Font;

/** The style sheets and fonts of all windows. It can be injected. Use it on the UI thread. */
public interface Appearance {
  /** The URLs of the style sheets: at first those of the builder. Open windows follow a change. */
  ObservableList<String> styleSheets();

  /**
   * The font that the builder has under {@code alias}.
   *
   * @throws IllegalArgumentException if it has none
   */
  Font font(String alias, double size);
}

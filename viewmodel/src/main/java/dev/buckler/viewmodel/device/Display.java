package dev.buckler.viewmodel.device;

import javafx.beans.value.ObservableValue;

/** The user's screens. It can be injected, and replaced in tests. Use it on the UI thread. */
public interface Display {
  /** The primary screen, which changes as screens are plugged in or set up differently. */
  ObservableValue<Metrics> primary();

  /**
   * The part of a screen that windows can use.
   *
   * @param width in layout units
   * @param height in layout units
   * @param scale the pixels in one layout unit
   */
  record Metrics(double width, double height, double scale) {}
}

package dev.buckler.view.internal.template;

import static java.util.Objects.requireNonNull;

/** The default look of Buckler's own parts of a list. Any rule of the application outweighs it. */
public final class CellStyles {
  public static final String SHEET =
      requireNonNull(CellStyles.class.getResource("cells.css")).toExternalForm();

  private CellStyles() {}
}

package dev.buckler.view.internal.window;

import static java.util.Objects.requireNonNull;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** Brings Buckler's styles as a theme would, so that any of the application's sheets wins. */
final class StyledPane extends StackPane {
  private static final String SHEET =
      requireNonNull(StyledPane.class.getResource("overlays.css")).toExternalForm();

  StyledPane(String styleClass, Node child) {
    super(child);
    getStyleClass().add(styleClass);
  }

  @Override
  public String getUserAgentStylesheet() {
    return SHEET;
  }
}

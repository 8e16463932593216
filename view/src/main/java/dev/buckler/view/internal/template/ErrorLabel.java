package dev.buckler.view.internal.template;

import dev.buckler.viewmodel.text.Phrase;
import dev.buckler.viewmodel.text.Phrases;
import java.util.Locale;
import java.util.ResourceBundle;
import javafx.scene.control.Label;

/** Takes the place of an item whose template has failed. */
final class ErrorLabel extends Label {
  private static final Phrase TEXT =
      Phrases.from(
              locale ->
                  ResourceBundle.getBundle("dev.buckler.view.internal.template.cells", locale))
          .get("failed");

  ErrorLabel(Locale locale) {
    super(TEXT.in(locale));
    getStyleClass().add("error-cell");
  }

  @Override
  public String getUserAgentStylesheet() {
    return CellStyles.SHEET;
  }
}

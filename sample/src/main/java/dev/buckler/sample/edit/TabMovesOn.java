package dev.buckler.sample.edit;

import dev.buckler.view.Behavior;
import javafx.event.EventHandler;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;

/** Makes Tab leave a text area, as it does any other field, instead of typing a tab. */
final class TabMovesOn implements Behavior<TextArea> {
  @Override
  public Subscription attach(TextArea area) {
    EventHandler<KeyEvent> filter =
        key -> {
          if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
            key.consume();
            // Ctrl+Tab is the text area's own way out.
            area.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
          }
        };
    area.addEventFilter(KeyEvent.KEY_PRESSED, filter);
    return () -> area.removeEventFilter(KeyEvent.KEY_PRESSED, filter);
  }
}

package dev.buckler.view.internal.binding;

import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * A button loses the focus when its running command disables it. This gives it back afterwards,
 * unless the user has moved on.
 */
final class LostFocus implements EventHandler<InputEvent> {
  private @Nullable Scene scene;

  void note(Node disabled) {
    Scene shownIn = disabled.getScene();
    if (scene == null && shownIn != null && shownIn.getFocusOwner() == disabled) {
      scene = shownIn;
      shownIn.addEventFilter(KeyEvent.KEY_PRESSED, this);
      shownIn.addEventFilter(MouseEvent.MOUSE_PRESSED, this);
    }
  }

  void giveBack(Node enabled) {
    if (scene != null) {
      forget();
      enabled.requestFocus();
    }
  }

  void forget() {
    if (scene != null) {
      scene.removeEventFilter(KeyEvent.KEY_PRESSED, this);
      scene.removeEventFilter(MouseEvent.MOUSE_PRESSED, this);
      scene = null;
    }
  }

  @Override
  public void handle(InputEvent userMovedOn) {
    forget();
  }
}

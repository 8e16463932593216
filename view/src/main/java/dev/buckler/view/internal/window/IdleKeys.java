package dev.buckler.view.internal.window;

import java.util.Objects;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Passes on Enter and Escape where JavaFX's controls consume them and do nothing: in a list or tree
 * that has no edit to start or cancel, and in a formatted field that has no text to take back.
 */
final class IdleKeys implements EventHandler<KeyEvent> {
  private @Nullable String textBefore;

  /**
   * Sees a key on its way down. A filter, such as that of {@code onActivate}, may still take it.
   */
  void expect(KeyEvent key) {
    if (key.getTarget() instanceof Node target) {
      target.removeEventHandler(KeyEvent.KEY_PRESSED, this);
      textBefore = textOf(target);
      if (mayIdle(target, key.getCode())) {
        target.addEventHandler(KeyEvent.KEY_PRESSED, this); // so it runs after the control's own
      }
    }
  }

  private static boolean mayIdle(Node target, KeyCode code) {
    boolean escape = code == KeyCode.ESCAPE;
    boolean enter = code == KeyCode.ENTER && target.getOnKeyPressed() == null;
    if (target instanceof ListView<?> list) {
      return escape ? list.getEditingIndex() < 0 : enter && !list.isEditable();
    } else if (target instanceof TreeView<?> tree) {
      return escape ? tree.getEditingItem() == null : enter && !tree.isEditable();
    }
    return escape && target instanceof TextField field && field.getTextFormatter() != null;
  }

  @Override
  public void handle(KeyEvent key) {
    var control = (Node) key.getSource();
    control.removeEventHandler(KeyEvent.KEY_PRESSED, this);
    Node parent = control.getParent();
    if (key.isConsumed()
        && key.getTarget() == control
        && parent != null
        && Objects.equals(textBefore, textOf(control))) {
      parent.fireEvent(key.copyFor(parent, parent));
    }
    textBefore = null;
  }

  private static @Nullable String textOf(Node node) {
    return node instanceof TextField field && field.getTextFormatter() != null
        ? field.getText()
        : null;
  }
}

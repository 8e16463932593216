package dev.buckler.view.internal.binding;

import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Cell;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/**
 * Some controls pass typed text on only when they lose the focus. A shortcut, a menu or a default
 * button does not take the focus, so a command would miss that text.
 */
public final class PendingInput {
  private PendingInput() {}

  /** Commits the control that has the focus in the scene of {@code node}. */
  public static void commitAround(Node node) {
    if (node.getScene() != null) {
      commit(node.getScene().getFocusOwner());
    }
  }

  public static void commit(@Nullable Object control) {
    if (control instanceof Spinner<?> spinner) {
      commit(spinner::commitValue, spinner::cancelEdit);
    } else if (control instanceof DatePicker picker) {
      commit(picker::commitValue, picker::cancelEdit);
    } else if (control instanceof ComboBox<?> combo) {
      commit(combo::commitValue, combo::cancelEdit);
    } else if (control instanceof TextField field && isCellEditor(field)) {
      field.commitValue();
      EventHandler<ActionEvent> onEnter = field.getOnAction();
      if (onEnter != null) {
        onEnter.handle(new ActionEvent(field, field));
      }
    } else if (control instanceof TextInputControl text) {
      text.commitValue();
    }
  }

  private static void commit(Runnable commit, Runnable cancel) {
    try {
      commit.run();
    } catch (RuntimeException unreadable) {
      // Only a control with no two-way binding gets here. It reverts, as on losing the focus.
      cancel.run();
    }
  }

  private static boolean isCellEditor(Node node) {
    for (Node at = node.getParent(); at != null; at = at.getParent()) {
      if (at instanceof Cell<?> cell) {
        return cell.isEditing();
      }
    }
    return false;
  }
}

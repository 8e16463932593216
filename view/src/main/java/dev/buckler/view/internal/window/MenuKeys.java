package dev.buckler.view.internal.window;

import java.util.HashMap;
import java.util.List;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;

/** The accelerators of menus, which JavaFX keeps in one map for a scene that has many layers. */
final class MenuKeys {
  private MenuKeys() {}

  /** Makes the scene's present accelerators rest while {@code area} is disabled. */
  static void hold(Node area) {
    var accelerators = area.getScene().getAccelerators();
    new HashMap<>(accelerators)
        .forEach(
            (keys, action) -> {
              if (!(action instanceof UnlessCovered)) {
                accelerators.put(keys, new UnlessCovered(area, action));
              }
            });
  }

  /** Gives the menus in {@code area} the keys back that a layer has used too and taken with it. */
  static void restore(Node area) {
    if (area instanceof MenuBar bar) {
      restore(bar.getMenus(), area.getScene());
    } else if (area instanceof MenuButton button) {
      restore(button.getItems(), area.getScene());
    } else if (area instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(MenuKeys::restore);
    }
    if (area instanceof Control control && control.getContextMenu() != null) {
      restore(control.getContextMenu().getItems(), area.getScene());
    }
  }

  private static void restore(List<? extends MenuItem> items, Scene scene) {
    for (MenuItem item : items) {
      if (item instanceof Menu menu) {
        restore(menu.getItems(), scene);
      } else if (item.getAccelerator() != null) {
        scene.getAccelerators().putIfAbsent(item.getAccelerator(), () -> choose(item));
      }
    }
  }

  private static void choose(MenuItem item) {
    for (MenuItem at = item; at != null; at = at.getParentMenu()) {
      Event.fireEvent(at, new Event(MenuItem.MENU_VALIDATION_EVENT));
    }
    if (item.isDisable()) {
      return;
    }
    if (item instanceof CheckMenuItem check) {
      check.setSelected(!check.isSelected());
    } else if (item instanceof RadioMenuItem radio) {
      radio.setSelected(radio.getToggleGroup() != null || !radio.isSelected());
    }
    item.fire();
  }

  private record UnlessCovered(Node area, Runnable action) implements Runnable {
    @Override
    public void run() {
      if (!area.isDisabled()) {
        action.run();
      }
    }
  }
}

package dev.buckler.view.internal.window;

import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.internal.navigation.Placement;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * The modal stacks and dialogs over a window's pages. Only the top one can be used: what a dialog
 * covers is disabled, and what a modal page covers is hidden, so neither gets the focus or a key.
 */
final class Layers {
  private final StackPane root;
  private final Node pages;
  private final FocusKeeper focus;
  private final List<Layer> layers = new ArrayList<>();

  Layers(StackPane root, Node pages, FocusKeeper focus) {
    this.root = root;
    this.pages = pages;
    this.focus = focus;
  }

  @Nullable PageStack topStack() {
    return layers.isEmpty() ? null : layers.get(layers.size() - 1).stack;
  }

  void add(PageStack stack, StackPane pane) {
    Node node = stack.placement() == Placement.DIALOG ? onScrim(pane) : pane;
    closePopups();
    MenuKeys.hold(top());
    layers.add(new Layer(stack, node, focus.owner()));
    root.getChildren().add(layers.size(), node); // below the toasts
    refresh();
  }

  void remove(PageStack stack) {
    int index = 0;
    while (index < layers.size() && layers.get(index).stack != stack) {
      index++;
    }
    Layer removed = layers.remove(index);
    root.getChildren().remove(removed.node);
    refresh();
    if (index < layers.size()) {
      layers.get(index).focusedBelow = removed.focusedBelow;
    } else {
      MenuKeys.restore(top());
      focus.moveInto(top(), removed.focusedBelow);
    }
  }

  /** An open menu is a window of its own, which would stay in use above the new layer. */
  private void closePopups() {
    for (Window window : List.copyOf(Window.getWindows())) {
      if (window instanceof PopupWindow popup
          && popup.isAutoHide()
          && popup.getOwnerWindow() == root.getScene().getWindow()) {
        popup.hide();
      }
    }
  }

  private Node top() {
    return layers.isEmpty() ? pages : layers.get(layers.size() - 1).node;
  }

  private static Node onScrim(StackPane pane) {
    var card = new StyledPane("buckler-dialog", pane);
    card.getStyleClass().add("dialog-pane"); // which every theme gives its background
    // Bound, since a theme's rule for a dialog pane would stretch it.
    var preferred = new SimpleDoubleProperty(Region.USE_PREF_SIZE);
    card.maxWidthProperty().bind(preferred);
    card.maxHeightProperty().bind(preferred);
    card.setAccessibleRole(AccessibleRole.DIALOG);
    var scrim = new StyledPane("buckler-scrim", card);
    scrim.setMinSize(0, 0);
    scrim.setViewOrder(-1); // over a toast, which must not hide a button
    return scrim;
  }

  private void refresh() {
    boolean covered = false;
    boolean hidden = false;
    for (int i = layers.size() - 1; i >= -1; i--) {
      Node node = i < 0 ? pages : layers.get(i).node;
      node.setDisable(covered);
      node.setVisible(!hidden);
      covered = true;
      hidden |= i >= 0 && layers.get(i).stack.placement() == Placement.MODAL;
    }
    // These may lead to a covered or closed button, which would swallow the key.
    var accelerators = root.getScene().getAccelerators();
    accelerators.remove(new KeyCodeCombination(KeyCode.ENTER));
    accelerators.remove(new KeyCodeCombination(KeyCode.ESCAPE));
  }

  private static final class Layer {
    final PageStack stack;
    final Node node;
    @Nullable Node focusedBelow;

    Layer(PageStack stack, Node node, @Nullable Node focusedBelow) {
      this.stack = stack;
      this.node = node;
      this.focusedBelow = focusedBelow;
    }
  }
}

package dev.buckler.view.internal.window;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.navigation.Navigator;
import java.util.function.Predicate;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** What the user does to a whole window: Alt+Left, the mouse's back button, Escape and Enter. */
final class WindowInput implements EventHandler<InputEvent> {
  private final Stage stage;
  private final PageStack stack;
  private final FocusKeeper focus;
  private @Nullable Layers layers;
  private boolean pageIsNew;

  WindowInput(Stage stage, PageStack stack, FocusKeeper focus) {
    this.stage = stage;
    this.stack = stack;
    this.focus = focus;
    // Controls consume mouse events, so those are filtered. Keys come here only if nothing in the
    // scene wanted them.
    stage.addEventFilter(InputEvent.ANY, new Filter());
    stage.addEventHandler(KeyEvent.KEY_PRESSED, this);
  }

  void cover(Layers windowsLayers) {
    layers = windowsLayers;
  }

  void pageChanged() {
    pageIsNew = true;
  }

  @Override
  public void handle(InputEvent event) {
    var key = (KeyEvent) event;
    if (key.isShiftDown() || key.isControlDown() || key.isMetaDown()) {
      return;
    }
    if (key.isAltDown()) {
      if (key.getCode() == KeyCode.LEFT) {
        goBack(event);
      }
    } else if (key.getCode() == KeyCode.ENTER && layers != null) {
      press(event, Button::isDefaultButton);
    } else if (key.getCode() == KeyCode.ESCAPE) {
      escape(event);
    }
  }

  private void escape(InputEvent event) {
    if (layers != null) {
      press(event, Button::isCancelButton);
    }
    PageStack top = layers == null ? null : layers.topStack();
    PageStack escaped = top == null ? stack : top;
    if (!event.isConsumed() && escaped.placement().isLayer()) {
      event.consume();
      var unused = escaped.navigator().back();
    }
  }

  /** A scene knows one default and one cancel button, and {@link Layers} makes it forget them. */
  private void press(InputEvent event, Predicate<Button> role) {
    Node found =
        Nodes.firstUsable(
            stage.getScene().getRoot(), node -> node instanceof Button it && role.test(it));
    if (found instanceof Button button) {
      event.consume();
      button.fire();
    }
  }

  /** Goes back in the innermost stack around the event that can, or else in any that is in use. */
  private void goBack(InputEvent event) {
    Node host = event.getTarget() instanceof Node target && !target.isDisabled() ? target : null;
    while (host != null && !canGoBack(host)) {
      host = host.getParent();
    }
    if (host == null) {
      host = Nodes.firstUsable(stage.getScene().getRoot(), WindowInput::canGoBack);
    }
    if (host != null) {
      event.consume();
      var unused = requireNonNull(StackView.stackOf(host)).navigator().back();
    }
  }

  private static boolean canGoBack(Node node) {
    PageStack shown = StackView.stackOf(node);
    if (shown == null) {
      return false;
    }
    Navigator navigator = shown.navigator();
    return navigator.canGoBack().get() || navigator.opening().get();
  }

  private final class Filter implements EventHandler<InputEvent> {
    private @Nullable IdleKeys idleKeys;
    private boolean swallowing;

    @Override
    public void handle(InputEvent event) {
      if (event.getEventType() == KeyEvent.KEY_PRESSED) {
        focus.userActed();
        filter((KeyEvent) event);
      } else if (event instanceof MouseEvent mouse) {
        filter(mouse);
      }
    }

    private void filter(KeyEvent key) {
      if (stack.placement().isLayer() || (layers != null && layers.topStack() != null)) {
        if (idleKeys == null) {
          idleKeys = new IdleKeys();
        }
        idleKeys.expect(key);
      }
    }

    private void filter(MouseEvent mouse) {
      EventType<?> type = mouse.getEventType();
      if (type == MouseEvent.MOUSE_PRESSED) {
        // The second half of a double click was meant for the page that the first half has left.
        swallowing =
            pageIsNew && mouse.getButton() == MouseButton.PRIMARY && mouse.getClickCount() == 2;
        pageIsNew = false;
        if (!swallowing) {
          focus.userActed();
        }
        if (mouse.getButton() == MouseButton.BACK) {
          goBack(mouse);
        }
      }
      if (swallowing
          && (type == MouseEvent.MOUSE_PRESSED
              || type == MouseEvent.MOUSE_RELEASED
              || type == MouseEvent.MOUSE_CLICKED)) {
        mouse.consume();
      }
    }
  }
}

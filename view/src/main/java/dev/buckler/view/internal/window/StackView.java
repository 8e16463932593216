package dev.buckler.view.internal.window;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.internal.app.RunningApp;
import dev.buckler.view.internal.binding.PendingInput;
import dev.buckler.viewmodel.dialog.FileChoice;
import dev.buckler.viewmodel.internal.navigation.OpenPage;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.internal.navigation.Placement;
import dev.buckler.viewmodel.internal.navigation.StackDisplay;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.text.Phrase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Shows one stack of pages. A covered page leaves the scene, so that it costs no styling or layout
 * and gets no keys; its nodes are kept, and with them its scroll position and selection.
 */
public final class StackView implements StackDisplay {
  private final RunningApp app;
  private final PageStack stack;
  private final StackPane pane = new StackPane();
  private final Map<OpenPage, BuiltPage> built = new HashMap<>();
  private @Nullable AppWindow ownWindow;
  private @Nullable BuiltPage shown;
  private @Nullable Entrance entrance;
  private boolean placed;

  public StackView(RunningApp app, PageStack stack) {
    this.app = app;
    this.stack = stack;
    pane.getStyleClass().add("buckler-pages");
    pane.getProperties().put(PageStack.class, stack);
  }

  /** The node that shows the pages of a nested navigator. */
  public static Node ofNested(Navigator navigator) {
    PageStack stack = PageStack.of(navigator);
    if (stack.placement() != Placement.NESTED) {
      throw new IllegalArgumentException(
          "A PageHost needs a navigator from nested(). This one is shown already.");
    }
    return ((StackView) stack.display()).pane;
  }

  /** The stack that {@code node} shows, if it is the pane of one. */
  static @Nullable PageStack stackOf(Node node) {
    return node.hasProperties() ? (PageStack) node.getProperties().get(PageStack.class) : null;
  }

  @Override
  public Subscription build(OpenPage page) {
    built.put(page, new BuiltPage(app, page, !isInDialog()));
    return new Unbinding(page);
  }

  @Override
  public void show(@Nullable OpenPage page, Motion motion) {
    BuiltPage next = page == null ? null : built.get(page);
    if (next == shown) {
      if (ownWindow != null) {
        ownWindow.toFront();
      }
      return;
    }
    AppWindow window = window();
    BuiltPage previous = shown;
    if (previous != null) {
      previous.focused = window.focus().owner();
    }
    finishEntrance();
    shown = next;
    if (next == null) {
      pane.getChildren().clear();
      return;
    }
    pane.getChildren().setAll(next.root());
    boolean first = !placed;
    placed = true;
    if (first) {
      place(window);
    }
    window.pageChanged(next.content(), next.focused);
    next.focused = null;
    if (motion != Motion.NONE && app.hasTransitions() && (!first || stack.placement().isLayer())) {
      entrance = new Entrance(pane, first ? Motion.NONE : motion);
    }
  }

  private void place(AppWindow window) {
    switch (stack.placement()) {
      case WINDOW, DIALOG_WINDOW -> window.show();
      case MODAL, DIALOG -> {
        window.layers().add(stack, pane);
        window.show(); // a first page may ask something while it initialises
      }
      case NESTED -> {} // its page has put it somewhere
    }
  }

  private void finishEntrance() {
    if (entrance != null) {
      entrance.finish();
      entrance = null;
    }
  }

  private boolean isInDialog() {
    PageStack at = stack;
    while (at.placement() == Placement.NESTED) {
      at = requireNonNull(at.parent());
    }
    return at.placement() == Placement.DIALOG || at.placement() == Placement.DIALOG_WINDOW;
  }

  private AppWindow window() {
    PageStack parent = stack.parent();
    AppWindow around = parent == null ? null : ((StackView) parent.display()).window();
    if (around != null && stack.placement() != Placement.DIALOG_WINDOW) {
      return around;
    }
    if (ownWindow == null) {
      ownWindow = new AppWindow(app, stack, pane, around);
    }
    return ownWindow;
  }

  @Override
  public void commitInput() {
    PendingInput.commitAround(pane);
  }

  @Override
  public void toast(Phrase message) {
    PageStack parent = stack.parent();
    if (parent != null) {
      parent.display().toast(message); // a dialog's window is small, and may be about to close
    } else {
      window().toasts().show(message);
    }
  }

  @Override
  public CompletionStage<List<Path>> choose(Chooser chooser, FileChoice choice) {
    return FileChoosers.show(chooser, choice, window().stage(), app.ui());
  }

  @Override
  public void close() {
    finishEntrance();
    pane.getProperties().remove(PageStack.class);
    if (ownWindow != null) {
      ownWindow.close();
    } else if (placed && stack.placement().isLayer()) {
      window().layers().remove(stack);
    }
  }

  private final class Unbinding implements Subscription {
    private final OpenPage page;

    Unbinding(OpenPage page) {
      this.page = page;
    }

    @Override
    public void unsubscribe() {
      BuiltPage closing = requireNonNull(built.remove(page));
      if (closing == shown) {
        shown = null;
        pane.getChildren().clear();
      }
      closing.close();
    }
  }
}

package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.command.Command;
import java.util.function.Function;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Runs a command on keys that nothing in the view's scene has used, while the view is showing. */
final class Shortcut<M> extends ModelBinding<M> implements EventHandler<KeyEvent> {
  private final KeyCombination keys;
  private final Function<? super M, ? extends Command<Void>> command;
  private Subscription following = Subscription.EMPTY;
  private @Nullable Scene scene;

  Shortcut(
      ViewBinder<M> binder,
      KeyCombination keys,
      Function<? super M, ? extends Command<Void>> command) {
    super(binder, null);
    this.keys = keys;
    this.command = command;
  }

  @Override
  protected void attach(M model) {
    following = binder.root().sceneProperty().subscribe(this::listenTo);
  }

  @Override
  protected void detach() {
    following.unsubscribe();
    listenTo(null);
  }

  private void listenTo(@Nullable Scene next) {
    if (scene != null) {
      scene.removeEventHandler(KeyEvent.KEY_PRESSED, this);
    }
    scene = next;
    if (next != null) {
      next.addEventHandler(KeyEvent.KEY_PRESSED, this);
    }
  }

  @Override
  public void handle(KeyEvent event) {
    M model = binder.current();
    if (model != null && !event.isConsumed() && keys.match(event) && isShowing(binder.root())) {
      event.consume();
      binder.guard(
          null,
          () -> {
            PendingInput.commitAround(binder.root());
            command.apply(model).run(null);
          });
    }
  }

  private static boolean isShowing(Node root) {
    for (Node at = root; at != null; at = at.getParent()) {
      if (!at.isVisible()) {
        return false;
      }
    }
    return !root.isDisabled();
  }
}

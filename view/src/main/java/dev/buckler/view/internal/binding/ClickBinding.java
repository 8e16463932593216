package dev.buckler.view.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.command.Command;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Runs a command when a control is clicked, and disables the control while it cannot run. */
final class ClickBinding<M, P> extends ModelBinding<M> implements EventHandler<Event> {
  private final EventTarget target;
  private final Function<? super M, ? extends Command<P>> commandOfModel;
  private final @Nullable Function<? super M, ? extends P> parameter;
  private final Enabling enabling;
  private @Nullable Command<P> command;

  ClickBinding(
      ViewBinder<M> binder,
      EventTarget target,
      Function<? super M, ? extends Command<P>> command,
      @Nullable Function<? super M, ? extends P> parameter) {
    super(binder, target);
    this.target = target;
    this.parameter = parameter;
    commandOfModel = command;
    enabling = new Enabling();
    if (hasAction()) {
      target.addEventHandler(ActionEvent.ACTION, this);
    } else {
      target.addEventHandler(MouseEvent.MOUSE_CLICKED, this);
      target.addEventHandler(KeyEvent.KEY_PRESSED, this);
    }
  }

  private boolean hasAction() {
    return target instanceof ButtonBase || target instanceof MenuItem;
  }

  @Override
  protected void attach(M model) {
    enabling.attach(model);
  }

  @Override
  protected void detach() {
    enabling.detach();
    command = null;
  }

  @Override
  protected void close() {
    enabling.focus.forget();
    target.removeEventHandler(ActionEvent.ACTION, this);
    target.removeEventHandler(MouseEvent.MOUSE_CLICKED, this);
    target.removeEventHandler(KeyEvent.KEY_PRESSED, this);
  }

  @Override
  public void handle(Event event) {
    M model = binder.current();
    Command<P> clicked = command;
    if (model == null || clicked == null || !isClick(event)) {
      return;
    }
    event.consume();
    binder.guard(
        target,
        () -> {
          PendingInput.commitAround(binder.root());
          clicked.run(parameter == null ? null : parameter.apply(model));
        });
  }

  private boolean isClick(Event event) {
    if (event instanceof MouseEvent mouse) {
      return mouse.getButton() == MouseButton.PRIMARY && mouse.isStillSincePress();
    }
    if (event instanceof KeyEvent key) {
      boolean space = key.getCode() == KeyCode.SPACE && !(target instanceof TextInputControl);
      return key.getTarget() == target && (space || key.getCode() == KeyCode.ENTER);
    }
    return event.getTarget() == target;
  }

  private ObservableValue<Boolean> adopt(M model) {
    command = requireNonNull(commandOfModel.apply(model), "The model gave null as the command");
    return command.canRun();
  }

  private final class Enabling extends ValueBinding<M, Boolean> {
    final LostFocus focus = new LostFocus();

    Enabling() {
      super(ClickBinding.this.binder, target, ClickBinding.this::adopt);
    }

    @Override
    protected void show(@Nullable Boolean canRun) {
      boolean enabled = Boolean.TRUE.equals(canRun);
      if (target instanceof MenuItem item) {
        item.setDisable(!enabled);
      } else if (target instanceof Node node && enabled) {
        node.setDisable(false);
        focus.giveBack(node);
      } else if (target instanceof Node node) {
        focus.note(node);
        node.setDisable(true);
      }
    }
  }
}

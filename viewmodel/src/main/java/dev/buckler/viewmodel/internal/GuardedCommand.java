package dev.buckler.viewmodel.internal;

import dev.buckler.viewmodel.command.Command;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The part that all commands share: deciding whether they can run, and moving to the UI thread. */
abstract class GuardedCommand<P> implements Command<P> {
  final Life life;
  private final ReadOnlyBooleanWrapper canRun = new ReadOnlyBooleanWrapper(true);
  private final List<ObservableValue<Boolean>> conditions = new ArrayList<>();
  private boolean ended;

  GuardedCommand(Life life) {
    this.life = life;
    life.own(
        () -> {
          ended = true;
          canRun.set(false);
        });
  }

  /** Takes a request that has passed the conditions, on the UI thread. */
  abstract void accept(P parameter);

  /** Whether the command's own state keeps it from running. */
  abstract boolean isOccupied();

  @Override
  @SuppressWarnings("NullAway") // null is the parameter of a Command<Void>
  public final void run(@Nullable P parameter) {
    life.context()
        .thread()
        .run(
            () -> {
              // A listener may run the command before the command has heard of the same change.
              refresh();
              if (canRun.get()) {
                accept(parameter);
              }
            });
  }

  @Override
  public final ObservableBooleanValue canRun() {
    return canRun.getReadOnlyProperty();
  }

  @Override
  public Command<P> when(ObservableValue<Boolean> condition) {
    conditions.add(condition);
    life.observe(condition, unused -> refresh());
    refresh();
    return this;
  }

  final boolean isAllowed() {
    for (var condition : conditions) {
      if (!Boolean.TRUE.equals(condition.getValue())) {
        return false;
      }
    }
    return !ended && !life.isClosed();
  }

  final void refresh() {
    canRun.set(isAllowed() && !isOccupied());
  }
}

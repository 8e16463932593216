package dev.buckler.viewmodel.internal;

import java.util.function.Consumer;

/** A command that has finished when its action returns. */
public final class PlainCommand<P> extends GuardedCommand<P> {
  private final Consumer<? super P> action;
  private boolean running;

  public PlainCommand(Life life, Consumer<? super P> action) {
    super(life);
    this.action = action;
  }

  @Override
  void accept(P parameter) {
    if (!running) {
      running = true;
      life.guard("A command", () -> action.accept(parameter));
      running = false;
    }
  }

  /** Never, though it does not re-enter: disabling a button for an instant would cost its focus. */
  @Override
  boolean isOccupied() {
    return false;
  }
}

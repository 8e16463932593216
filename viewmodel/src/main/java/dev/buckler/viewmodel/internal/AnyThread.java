package dev.buckler.viewmodel.internal;

import dev.buckler.viewmodel.UiThread;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.util.Subscription;

/** Stands in for the UI thread where there is none, as in a plain unit test. */
final class AnyThread implements UiThread {
  static final UiContext CONTEXT = UiContext.standalone(new AnyThread());

  private AnyThread() {}

  @Override
  public boolean isCurrent() {
    return true;
  }

  /** There is no turn to wait for the end of, so a moment has to do. */
  @Override
  public void execute(Runnable task) {
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(task);
  }

  @Override
  public Subscription schedule(Duration delay, Runnable task) {
    throw new IllegalStateException(
        "A delay needs a UI thread. Create the view model in an application or the test kit.");
  }
}

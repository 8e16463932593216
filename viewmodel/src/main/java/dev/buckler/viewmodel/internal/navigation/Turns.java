package dev.buckler.viewmodel.internal.navigation;

import dev.buckler.viewmodel.internal.UiContext;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Runs an application's navigation one piece at a time, on the UI thread. Any step of a page may
 * ask for another navigation; this keeps it from finding a stack half changed.
 */
final class Turns {
  private final UiContext ui;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** True at first, since what is asked before the first page must come after it. */
  private boolean taken = true;

  private boolean begun;

  Turns(UiContext ui) {
    this.ui = ui;
  }

  void begin(Runnable first) {
    if (!begun) {
      begun = true;
      taken = false;
    }
    resume(first);
  }

  /** Runs {@code task} after those that are waiting. Any thread may call this. */
  void run(Runnable task) {
    if (ui.thread().isCurrent()) {
      waiting.addLast(task);
      drain();
    } else {
      ui.thread().execute(() -> run(task));
    }
  }

  /** Runs the next piece of a navigation that has begun, ahead of those that have not. */
  void resume(Runnable task) {
    waiting.addFirst(task);
    drain();
  }

  private void drain() {
    if (taken) {
      return;
    }
    taken = true;
    for (Runnable task; (task = waiting.poll()) != null; ) {
      try {
        task.run();
      } catch (RuntimeException | Error failure) {
        ui.report("Navigation", failure);
      }
    }
    taken = false;
  }
}

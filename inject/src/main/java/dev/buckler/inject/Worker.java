package dev.buckler.inject;

import org.jspecify.annotations.Nullable;

/** What one thread is making and waiting for. Other threads read it only while this one waits. */
final class Worker {
  private static final ThreadLocal<Worker> CURRENT = new ThreadLocal<>();

  final Thread thread = Thread.currentThread();
  @Nullable Creation creation;
  @Nullable Slot awaited;
  boolean onShortcut;

  private Worker() {}

  static Worker current() {
    Worker worker = CURRENT.get();
    if (worker == null) {
      worker = new Worker();
      CURRENT.set(worker);
    }
    return worker;
  }

  @Nullable Step step() {
    return creation == null ? null : creation.top;
  }
}

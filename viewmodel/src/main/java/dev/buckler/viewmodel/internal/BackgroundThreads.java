package dev.buckler.viewmodel.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Daemon threads for blocking work, started when it comes and ended when idle. */
enum BackgroundThreads implements Executor {
  INSTANCE;

  @Override
  public void execute(Runnable task) {
    Pool.THREADS.execute(task);
  }

  private static final class Pool {
    static final Executor THREADS =
        Executors.newCachedThreadPool(
            task -> {
              var thread = new Thread(task, "buckler-background");
              thread.setDaemon(true);
              return thread;
            });
  }
}

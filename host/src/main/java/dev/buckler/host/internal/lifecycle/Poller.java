package dev.buckler.host.internal.lifecycle;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Repeats a check on a daemon thread, which exists only while somebody needs the check. */
public final class Poller {
  private final String threadName;
  private final long periodMillis;
  private final Runnable check;
  private final Consumer<Throwable> errors;
  private final Object checking = new Object();
  private CountDownLatch stop = new CountDownLatch(0);
  private int users;
  private boolean closed;

  public Poller(String threadName, long periodMillis, Runnable check, Consumer<Throwable> errors) {
    this.threadName = threadName;
    this.periodMillis = periodMillis;
    this.check = check;
    this.errors = errors;
  }

  public synchronized boolean isRunning() {
    return stop.getCount() > 0;
  }

  public synchronized void close() {
    closed = true;
    stop.countDown();
  }

  synchronized void retain() {
    if (users++ == 0 && !closed) {
      var signal = new CountDownLatch(1);
      stop = signal;
      var thread = new Thread(() -> pollUntil(signal), threadName);
      thread.setDaemon(true);
      thread.start();
    }
  }

  synchronized void release() {
    if (--users == 0) {
      stop.countDown();
    }
  }

  private void pollUntil(CountDownLatch signal) {
    try {
      while (!signal.await(periodMillis, TimeUnit.MILLISECONDS)) {
        checkOnce();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The thread of an earlier user may still be in its last check. */
  private void checkOnce() {
    synchronized (checking) {
      try {
        check.run();
      } catch (RuntimeException e) {
        errors.accept(e);
      }
    }
  }
}

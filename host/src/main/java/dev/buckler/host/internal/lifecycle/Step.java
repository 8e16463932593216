package dev.buckler.host.internal.lifecycle;

import dev.buckler.host.HostException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Application code on a thread of its own, so that the host can stop waiting for it. */
abstract class Step implements Runnable {
  private final String description;
  private final Thread thread;
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile @Nullable Throwable failure;

  /**
   * Prepares a step.
   *
   * @param description the subject of a sentence, such as "Starting Indexer"
   */
  Step(String description, String threadName, boolean daemon) {
    this.description = description;
    this.thread = new Thread(this, threadName);
    thread.setDaemon(daemon);
  }

  abstract void perform() throws Exception;

  @Override
  public final void run() {
    try {
      perform();
    } catch (Throwable thrown) {
      failure = thrown;
    } finally {
      done.countDown();
    }
  }

  final void begin() {
    thread.start();
  }

  final void interrupt() {
    thread.interrupt();
  }

  /** Waits for the step, and returns what went wrong. One that exceeds the limit is interrupted. */
  final @Nullable HostException await(Duration limit, String limitKey) {
    if (!finishesWithin(limit)) {
      var stuck = new Exception("The step had come this far.");
      stuck.setStackTrace(thread.getStackTrace());
      thread.interrupt();
      String allowed = limit.toMillis() + " ms. The setting " + limitKey + " changes the limit.";
      return new HostException(description + " took longer than " + allowed, stuck);
    }
    Throwable thrown = failure;
    return thrown == null ? null : new HostException(description + " failed: " + thrown, thrown);
  }

  /** An interrupt of the waiting thread is passed on to the step, and kept. */
  final boolean finishesWithin(Duration limit) {
    long begun = System.nanoTime();
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return done.await(nanos - (System.nanoTime() - begun), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
          thread.interrupt();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

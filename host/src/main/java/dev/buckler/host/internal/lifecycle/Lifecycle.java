package dev.buckler.host.internal.lifecycle;

import dev.buckler.host.HostException;
import dev.buckler.host.HostLifetime;
import dev.buckler.host.HostedService;
import dev.buckler.inject.Resolver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The order of starting and stopping. Every way out ends in {@link #stop}, which runs once. */
public final class Lifecycle implements HostLifetime {
  private final TimeLimits limits;
  private final Consumer<Throwable> errors;
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private final CountDownLatch stopRequested = new CountDownLatch(1);
  private final Deque<Runnable> hooks = new ArrayDeque<>();
  private final Deque<HostedService> running = new ArrayDeque<>();
  private final Deque<AutoCloseable> resources = new ArrayDeque<>();
  private @Nullable Thread signalHook;
  private @Nullable Step starting;
  private @Nullable Thread stopper;
  private boolean acceptsLateStarts = true;

  public Lifecycle(TimeLimits limits, Consumer<Throwable> errors) {
    this.limits = limits;
    this.errors = errors;
  }

  /** Adds something to close after the hosted services have stopped; the newest closes first. */
  public synchronized void own(AutoCloseable resource) {
    resources.push(resource);
  }

  public synchronized void beforeStop(Runnable hook) {
    if (stopper != null) {
      throw new CancellationException("The host is already stopping.");
    }
    hooks.push(hook);
  }

  /** Creates and starts each service in turn. If one fails, everything stops. */
  public void start(List<Class<? extends HostedService>> types, Resolver services) {
    listenForSignals();
    for (Class<? extends HostedService> type : types) {
      Step step = new Starting(type, services);
      if (!begin(step)) {
        break;
      }
      HostException failure = step.await(limits.start(), TimeLimits.START_KEY);
      if (failure != null) {
        boolean wasAskedToStop = isStopping();
        stopAndWait();
        if (!wasAskedToStop || !(failure.getCause() instanceof InterruptedException)) {
          throw failure;
        }
      }
    }
    if (isStopping()) {
      stopAndWait();
      throw new CancellationException("The host was asked to stop before it had started.");
    }
  }

  @Override
  public synchronized void requestStop() {
    if (stopper == null) {
      stopper = new Thread(this::stop, "buckler-stop");
      stopper.setDaemon(false);
      stopper.start();
      stopRequested.countDown();
    }
  }

  @Override
  public CompletionStage<Void> stopped() {
    return stopped.minimalCompletionStage();
  }

  /** Returns early if the thread is interrupted, and keeps the interrupt. */
  public void awaitStopRequest() {
    try {
      stopRequested.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public void stopAndWait() {
    synchronized (this) {
      requestStop();
      // The error handler runs on the stopping thread, which must not wait for itself.
      if (Thread.currentThread().equals(stopper)) {
        return;
      }
    }
    stopped.join();
  }

  private synchronized void listenForSignals() {
    if (signalHook != null) {
      throw new IllegalStateException("A host starts only once. Build another.");
    }
    signalHook = new Thread(new Signal(), "buckler-signal");
    if (stopper == null) {
      Runtime.getRuntime().addShutdownHook(signalHook);
    }
  }

  private synchronized boolean begin(Step step) {
    if (stopper == null) {
      starting = step;
      step.begin();
    }
    return stopper == null;
  }

  private synchronized boolean isStopping() {
    return stopper != null;
  }

  /** Once a stop is requested, only this thread changes the three stacks. */
  private void stop() {
    try {
      while (!hooks.isEmpty()) {
        Runnable hook = hooks.pop();
        attempt("Preparing to stop", hook::run);
      }
      abandonStart();
      while (!running.isEmpty()) {
        HostedService service = running.pop();
        attempt("Stopping " + service.getClass().getSimpleName(), service::stop);
      }
      while (!resources.isEmpty()) {
        attempt("Closing the services", resources.pop());
      }
      stopListeningForSignals();
    } finally {
      stopped.complete(null);
    }
  }

  private void abandonStart() {
    Step step = starting;
    if (step != null) {
      step.interrupt();
      step.finishesWithin(limits.stop());
    }
    synchronized (this) {
      acceptsLateStarts = false;
    }
  }

  private void attempt(String description, AutoCloseable action) {
    var step =
        new Step(description, "buckler-stop-step", true) {
          @Override
          void perform() throws Exception {
            action.close();
          }
        };
    step.begin();
    HostException failure = step.await(limits.stop(), TimeLimits.STOP_KEY);
    if (failure != null) {
      errors.accept(failure);
    }
  }

  private synchronized void stopListeningForSignals() {
    try {
      if (signalHook != null) {
        Runtime.getRuntime().removeShutdownHook(signalHook);
      }
    } catch (IllegalStateException exiting) {
      // The JVM is on its way out, and the hook is what asked for this stop.
    }
  }

  private synchronized boolean enrol(HostedService service) {
    if (acceptsLateStarts) {
      running.push(service);
    }
    return acceptsLateStarts;
  }

  private final class Signal implements Runnable {
    @Override
    public void run() {
      stopAndWait();
    }
  }

  private final class Starting extends Step {
    private final Class<? extends HostedService> type;
    private final Resolver services;

    /** Not a daemon, or every thread that the service starts would be one too. */
    Starting(Class<? extends HostedService> type, Resolver services) {
      super("Starting ".concat(type.getSimpleName()), "buckler-start", false);
      this.type = type;
      this.services = services;
    }

    @Override
    void perform() throws Exception {
      HostedService service = services.get(type);
      service.start();
      if (!enrol(service)) {
        attempt("Stopping " + type.getSimpleName(), service::stop);
      }
    }
  }
}

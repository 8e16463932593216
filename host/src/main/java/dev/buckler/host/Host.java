package dev.buckler.host;

import dev.buckler.host.internal.lifecycle.ErrorHandler;
import dev.buckler.host.internal.lifecycle.Lifecycle;
import dev.buckler.host.settings.Configuration;
import dev.buckler.inject.Container;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/**
 * An application whose settings and services have been checked. It starts once and stops once, and
 * may be used on any thread.
 *
 * <p>However the stop is asked for, a background thread runs the {@link #beforeStop} hooks, stops
 * the hosted services in reverse, and closes the singletons, newest first. A step that fails or
 * exceeds {@code Host:ShutdownTimeout} is reported to {@link #onError}, and the rest go on.
 */
public final class Host implements HostLifetime, AutoCloseable {
  private final Container container;
  private final Configuration configuration;
  private final Environment environment;
  private final List<Class<? extends HostedService>> hosted;
  private final Lifecycle lifecycle;
  private final ErrorHandler errors;

  Host(
      Container container,
      Configuration configuration,
      Environment environment,
      List<Class<? extends HostedService>> hosted,
      Lifecycle lifecycle,
      ErrorHandler errors) {
    this.container = container;
    this.configuration = configuration;
    this.environment = environment;
    this.hosted = hosted;
    this.lifecycle = lifecycle;
    this.errors = errors;
  }

  /**
   * Begins to describe a host.
   *
   * @param applicationId names the user's folders, such as {@code staff-directory}
   * @param anchor a class of the jar or module that has {@code appsettings.json} at its root
   * @throws IllegalArgumentException if the id could not name a folder on every system
   */
  public static HostBuilder builder(String applicationId, Class<?> anchor) {
    return new HostBuilder(applicationId, anchor);
  }

  /** Returns the services, which the host closes when it stops. */
  public Container container() {
    return container;
  }

  /** Returns the settings as they were when the host was built. */
  public Configuration configuration() {
    return configuration;
  }

  /** Returns the environment and the arguments that are not settings. */
  public Environment environment() {
    return environment;
  }

  /**
   * Starts the hosted services in order and waits for them. From here on, Ctrl-C and {@code
   * System.exit} stop the host before the JVM ends.
   *
   * @throws HostException if a service fails or takes too long; the host has then stopped
   * @throws CancellationException if a stop was requested first; the host has then stopped
   * @throws IllegalStateException if this was called before
   */
  public void start() {
    lifecycle.start(hosted, container);
  }

  /**
   * Starts the host and waits until it has stopped: the whole life of a program with no window. An
   * interrupt stops the host too, and is kept.
   *
   * @throws HostException as {@link #start} does
   */
  public void run() {
    try {
      start();
      lifecycle.awaitStopRequest();
    } catch (CancellationException stoppedEarly) {
      // Being asked to stop while starting is an ordinary end.
    }
    close();
  }

  /**
   * Adds a first step to stopping, while all services still work. Hooks run newest first, each on a
   * background thread, so one may wait for the UI thread.
   *
   * @throws CancellationException if a stop has been requested, as the hook would never run
   */
  public void beforeStop(Runnable hook) {
    lifecycle.beforeStop(Objects.requireNonNull(hook, "hook"));
  }

  /**
   * Sets the handler for failures that have no caller: a broken edit of the settings, a listener
   * that throws, a step of stopping. It may be called on any thread. The default logs an error.
   */
  public void onError(Consumer<? super Throwable> handler) {
    errors.replace(Objects.requireNonNull(handler, "handler"));
  }

  @Override
  public void requestStop() {
    lifecycle.requestStop();
  }

  @Override
  public CompletionStage<Void> stopped() {
    return lifecycle.stopped();
  }

  /**
   * Requests a stop and waits for its end. On a thread that a hook or a service needs in order to
   * stop, such as the UI thread, call {@link #requestStop} instead.
   */
  @Override
  public void close() {
    lifecycle.stopAndWait();
  }
}

package dev.buckler.view.internal.app;

import static java.util.Objects.requireNonNull;

import dev.buckler.host.HostLifetime;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Has Ctrl-C and a request to terminate stop the host before the JVM begins to exit. A shutdown
 * hook would be too late for the pages, since JavaFX's own hook stops the UI thread's work.
 *
 * <p>The JDK offers this only through {@code sun.misc.Signal}, of which javac always warns unless
 * it is reached by reflection. Where the JVM refuses, the host's hook still stops the services.
 */
final class Signals implements InvocationHandler {
  /** By the shell's convention, a process that a signal ends has this plus the signal's number. */
  private static final int SIGNALLED = 128;

  private final Map<Object, Object> earlierHandlers = new HashMap<>();
  private @Nullable Method handle;
  private @Nullable HostLifetime host;
  private int exitStatus;

  synchronized void leadTo(HostLifetime lifetime) {
    host = lifetime;
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      handle = signalType.getMethod("handle", signalType, handlerType);
      Object handler =
          Proxy.newProxyInstance(
              Signals.class.getClassLoader(), new Class<?>[] {handlerType}, this);
      for (String name : List.of("INT", "TERM")) {
        Object signal = signalType.getConstructor(String.class).newInstance(name);
        earlierHandlers.put(signal, handle.invoke(null, signal, handler));
      }
    } catch (ReflectiveOperationException unavailable) {
      restore();
    }
  }

  /** Gives the signals back to the JVM, so that a second Ctrl-C does not wait for the pages. */
  synchronized void restore() {
    try {
      for (var earlier : earlierHandlers.entrySet()) {
        requireNonNull(handle).invoke(null, earlier.getKey(), earlier.getValue());
      }
    } catch (ReflectiveOperationException refused) {
      throw new IllegalStateException("A signal that was taken cannot be given back", refused);
    }
    earlierHandlers.clear();
  }

  /** Zero unless a signal came. */
  synchronized int exitStatus() {
    return exitStatus;
  }

  @Override
  public synchronized @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    Object signal = arguments[0];
    exitStatus = SIGNALLED + (int) signal.getClass().getMethod("getNumber").invoke(signal);
    restore();
    requireNonNull(host).requestStop();
    return null;
  }
}

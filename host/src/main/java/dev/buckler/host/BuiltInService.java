package dev.buckler.host;

import dev.buckler.host.internal.lifecycle.ErrorHandler;
import dev.buckler.host.internal.logging.Loggers;
import dev.buckler.host.internal.platform.FilePreferences;
import dev.buckler.host.internal.platform.InterfaceConnectivity;
import dev.buckler.host.internal.platform.SystemLinkLauncher;
import dev.buckler.host.platform.AppFolders;
import dev.buckler.host.platform.Connectivity;
import dev.buckler.host.platform.LinkLauncher;
import dev.buckler.host.platform.Preferences;
import dev.buckler.host.settings.Configuration;
import dev.buckler.inject.Factory;
import dev.buckler.inject.Request;
import dev.buckler.inject.Services;
import java.time.Clock;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.List;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;

/**
 * Creates a service that every host has. One class serves all: each lambda would slow the start.
 */
record BuiltInService<T>(Class<T> type, Loggers loggers, ErrorHandler errors)
    implements Factory<T> {

  static void registerAll(HostContext host, Loggers loggers, ErrorHandler errors) {
    Services services = host.services();
    services.addInstance(Configuration.class, host.configuration()).ifAbsent();
    services.addInstance(Environment.class, host.environment()).ifAbsent();
    services.addInstance(AppFolders.class, host.folders()).ifAbsent();
    services.addInstance(ILoggerFactory.class, loggers).ifAbsent();
    var logger = new BuiltInService<>(Logger.class, loggers, errors);
    services.addTransient(Logger.class).from(logger).ifAbsent();
    for (Class<?> type :
        List.of(
            Clock.class,
            InstantSource.class,
            Connectivity.class,
            Preferences.class,
            LinkLauncher.class)) {
      new BuiltInService<>(type, loggers, errors).addSingletonTo(services);
    }
  }

  @Override
  public T create(Request request) {
    return type.cast(service(request));
  }

  private void addSingletonTo(Services services) {
    services.addSingleton(type).from(this).ifAbsent();
  }

  private Object service(Request request) {
    if (type == Logger.class) {
      String name =
          request.receiver().isPresent()
              ? request.receiver().get().getName()
              : request.get(Environment.class).applicationId();
      return request.get(ILoggerFactory.class).getLogger(name);
    } else if (type == Clock.class) {
      return Clock.system(ZoneId.systemDefault());
    } else if (type == InstantSource.class) {
      return request.get(Clock.class);
    } else if (type == Connectivity.class) {
      return new InterfaceConnectivity(errors);
    } else if (type == Preferences.class) {
      return new FilePreferences(request.get(AppFolders.class).configuration(), loggers.host());
    }
    return new SystemLinkLauncher();
  }
}

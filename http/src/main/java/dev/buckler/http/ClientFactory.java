package dev.buckler.http;

import dev.buckler.host.HostContext;
import dev.buckler.host.platform.AppFolders;
import dev.buckler.inject.Factory;
import dev.buckler.inject.Key;
import dev.buckler.inject.Registration;
import dev.buckler.inject.Request;
import dev.buckler.inject.Resolver;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import org.slf4j.ILoggerFactory;

/** Connects one client to the host's settings and services. */
record ClientFactory(String name, List<Class<? extends Interceptor>> interceptors)
    implements Factory<WebClient> {
  static final String DEFAULT = "Default";

  static Key<WebClient> keyOf(String name) {
    Key<WebClient> key = Key.of(WebClient.class);
    return name.equals(DEFAULT) ? key : key.named(name);
  }

  void addTo(HostContext host) {
    host.options(name, ClientSettings.class, "Http:".concat(name));
    Registration<WebClient> client = host.services().addSingleton(keyOf(name)).from(this);
    for (Class<? extends Interceptor> interceptor : interceptors) {
      host.services().addSingleton(interceptor).ifAbsent();
      client.needs(interceptor);
    }
  }

  @Override
  public WebClient create(Request services) {
    ClientSettings settings = services.get(Key.of(ClientSettings.class).named(name));
    return new ConfiguredClient(name, settings, () -> surroundings(services));
  }

  private ConfiguredClient.Surroundings surroundings(Resolver services) {
    String lowerName = name.toLowerCase(Locale.ROOT);
    return new ConfiguredClient.Surroundings(
        interceptors.stream().<Interceptor>map(services::get).toList(),
        services.get(AppFolders.class).cache().resolve("http").resolve(lowerName),
        services.get(Clock.class),
        services.get(ILoggerFactory.class).getLogger("dev.buckler.http." + lowerName));
  }
}

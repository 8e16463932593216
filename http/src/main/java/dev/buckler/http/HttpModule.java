package dev.buckler.http;

import dev.buckler.host.HostContext;
import dev.buckler.host.HostModule;
import dev.buckler.inject.Factory;
import dev.buckler.inject.Request;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Adds HTTP clients to a host: an unnamed {@link WebClient} set up by the section {@code
 * Http:Default}, one for each name given here, and {@link WebClients}. Their settings are checked
 * when the host is built. Give a host one such module, and use the module from one thread.
 */
public final class HttpModule implements HostModule {
  private final Map<String, List<Class<? extends Interceptor>>> clients =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Starts with the default client. */
  public HttpModule() {
    clients.put(ClientFactory.DEFAULT, List.of());
  }

  /**
   * Adds a client that is injected under {@code @Named(name)} and set up by {@code Http:<name>}.
   * For a name that is there already, such as {@code Default}, it only adds the interceptors.
   *
   * @param interceptors outermost first; each is injected when the client first sends
   * @throws IllegalArgumentException unless the name is of letters, digits, {@code -} and {@code _}
   */
  @SafeVarargs
  public final HttpModule client(String name, Class<? extends Interceptor>... interceptors) {
    var all = new ArrayList<>(clients.getOrDefault(requirePlain(name), List.of()));
    for (Class<? extends Interceptor> interceptor : interceptors) {
      all.add(interceptor);
    }
    clients.put(name, List.copyOf(all));
    return this;
  }

  @Override
  public void configure(HostContext host) {
    host.lookup(MethodHandles.lookup());
    for (Map.Entry<String, List<Class<? extends Interceptor>>> client : clients.entrySet()) {
      new ClientFactory(client.getKey(), client.getValue()).addTo(host);
    }
    host.services().addSingleton(WebClients.class).from(new Names(List.copyOf(clients.keySet())));
  }

  /** The name becomes a settings key and a folder. */
  private static String requirePlain(String name) {
    boolean plain = !name.isEmpty();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      plain &= Character.isLetterOrDigit(c) || c == '-' || c == '_';
    }
    if (!plain) {
      throw new IllegalArgumentException(
          "\"" + name + "\" cannot name an HTTP client. Use letters, digits, - and _.");
    }
    return name;
  }

  private record Names(List<String> names) implements Factory<WebClients> {
    @Override
    public WebClients create(Request services) {
      return wanted -> services.get(ClientFactory.keyOf(spelling(wanted)));
    }

    private String spelling(String wanted) {
      for (String name : names) {
        if (name.equalsIgnoreCase(wanted)) {
          return name;
        }
      }
      throw new IllegalArgumentException(
          "There is no HTTP client \"" + wanted + "\". The HttpModule has " + names + ".");
    }
  }
}

package dev.buckler.http;

/** Gives the clients by name, for code that chooses one at run time. Usable on any thread. */
public interface WebClients {
  /**
   * Returns the one client of a name, ignoring case. {@code Default} is the unnamed client.
   *
   * @throws IllegalArgumentException if the {@link HttpModule} has no such client
   */
  WebClient named(String name);
}

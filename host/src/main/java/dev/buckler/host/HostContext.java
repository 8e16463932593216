package dev.buckler.host;

import dev.buckler.host.platform.AppFolders;
import dev.buckler.host.settings.Configuration;
import dev.buckler.host.settings.Options;
import dev.buckler.inject.Container;
import dev.buckler.inject.Services;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Function;

/** A host while it is being built: its settings are read, and its services are still open. */
public sealed interface HostContext permits Assembly {
  /** Returns the registrations. The built-in services are defaults, which any other displaces. */
  Services services();

  /** Returns the settings of all layers. */
  Configuration configuration();

  /** Returns the environment and the arguments that are not settings. */
  Environment environment();

  /** Returns the user's folders for this application. */
  AppFolders folders();

  /**
   * Binds a section to a record, which can then be injected as itself or as {@link Options}. What
   * does not fit, or what the record's constructor throws, fails the build.
   */
  HostContext options(Class<? extends Record> type, String section);

  /** Binds a section to a record that is injected under {@code @Named(name)}. */
  HostContext options(String name, Class<? extends Record> type, String section);

  /**
   * Adds a hosted service, as a singleton of its own class unless that type is registered
   * otherwise. Adding it again changes nothing.
   */
  HostContext hosted(Class<? extends HostedService> type);

  /**
   * Lets the host create the options records of the caller's module. Only a named module needs
   * this, for records that are not public in an exported package.
   *
   * @param lookup {@code MethodHandles.lookup()}
   */
  HostContext lookup(MethodHandles.Lookup lookup);

  /** Fails the build with a problem, which is reported together with all others. */
  HostContext problem(String problem);

  /**
   * Adds a check that needs the container. It runs even if the graph of services has problems, as
   * {@link Services#build(List)} describes.
   *
   * @param check returns its problems, which fail the build; it should create no service
   */
  HostContext check(Function<? super Container, ? extends List<String>> check);
}

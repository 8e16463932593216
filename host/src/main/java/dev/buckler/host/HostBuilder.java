package dev.buckler.host;

import dev.buckler.host.internal.platform.Folders;
import dev.buckler.host.internal.settings.SettingsLayers;
import dev.buckler.host.platform.AppFolders;
import dev.buckler.host.settings.SettingsException;
import dev.buckler.inject.ServiceModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Describes a host. Nothing is read or run until {@link #build}, so the calls may come in any
 * order, and a test can adjust the application's real builder. Use it from one thread at a time.
 */
public final class HostBuilder {
  private final String applicationId;
  private final Class<?> anchor;
  private final List<HostModule> platformModules = new ArrayList<>();
  private final List<HostModule> sharedModules = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private List<String> arguments = List.of();
  private @Nullable String environment;
  private @Nullable Map<String, String> variables;
  private @Nullable Map<String, String> properties;
  private @Nullable AppFolders folders;

  HostBuilder(String applicationId, Class<?> anchor) {
    this.applicationId = requireFolderName(applicationId);
    this.anchor = Objects.requireNonNull(anchor, "anchor");
  }

  /** Sets the command line. What is not a setting is kept in {@link Environment#arguments}. */
  public HostBuilder arguments(String... commandLine) {
    arguments = List.of(commandLine);
    return this;
  }

  /** Sets the environment's name, whatever the command line and the system say. */
  public HostBuilder environment(String name) {
    environment = Objects.requireNonNull(name, "name");
    return this;
  }

  /** Sets a value that wins over every layer, as a test needs. */
  public HostBuilder setting(String key, String value) {
    settings.put(Objects.requireNonNull(key, "key"), Objects.requireNonNull(value, "value"));
    return this;
  }

  /** Adds registrations. They run in order with those of {@link #configure}. */
  public HostBuilder services(ServiceModule module) {
    return configure(new Registrations(Objects.requireNonNull(module, "module")));
  }

  /** Adds registrations that read the settings, or that add options or hosted services. */
  public HostBuilder configure(HostModule module) {
    sharedModules.add(Objects.requireNonNull(module, "module"));
    return this;
  }

  /** Adds the registrations of one platform's launcher, which run before all shared ones. */
  public HostBuilder platform(HostModule module) {
    platformModules.add(Objects.requireNonNull(module, "module"));
    return this;
  }

  /** Moves the user's folders, the settings file included, as a portable installation needs. */
  public HostBuilder folders(AppFolders userFolders) {
    folders = Objects.requireNonNull(userFolders, "userFolders");
    return this;
  }

  /** Reads settings from these in place of the process's environment variables. */
  public HostBuilder variables(Map<String, String> environmentVariables) {
    variables = Map.copyOf(environmentVariables);
    return this;
  }

  /** Reads settings from these in place of the JVM's system properties. */
  public HostBuilder properties(Map<String, String> systemProperties) {
    properties = Map.copyOf(systemProperties);
    return this;
  }

  /**
   * Shuts out the machine, for a test: the user's folders are {@linkplain AppFolders#under under}
   * the root, and only the {@link #variables} and {@link #properties} given here are read.
   */
  public HostBuilder isolated(Path root) {
    variables = Objects.requireNonNullElse(variables, Map.of());
    properties = Objects.requireNonNullElse(properties, Map.of());
    return folders(AppFolders.under(root));
  }

  /**
   * Reads the settings, runs the registrations, and checks the options and the graph of services.
   * It creates no service and no thread, and writes nothing. Each call gives an independent host.
   *
   * @throws HostException with one report of all problems. If a settings file cannot be read at
   *     all, the report has only such faults, as the rest would follow from them.
   */
  public Host build() {
    Map<String, String> seenVariables = variables != null ? variables : System.getenv();
    AppFolders userFolders = folders != null ? folders : conventionalFolders(seenVariables);
    try {
      var layers =
          new SettingsLayers(
              new SettingsLayers.Sources(
                  anchor,
                  userFolders.configuration(),
                  seenVariables,
                  properties != null ? properties : systemProperties(),
                  arguments,
                  settings,
                  environment));
      var assembly = new Assembly(applicationId, anchor, layers, userFolders);
      var modules = new ArrayList<>(platformModules);
      modules.addAll(sharedModules);
      return assembly.build(modules);
    } catch (SettingsException e) {
      throw Assembly.report(e.problems());
    }
  }

  private AppFolders conventionalFolders(Map<String, String> seenVariables) {
    Path home = Path.of(System.getProperty("user.home")).toAbsolutePath();
    return Folders.of(applicationId, System.getProperty("os.name"), home, seenVariables);
  }

  private static Map<String, String> systemProperties() {
    Properties system = System.getProperties();
    var copy = new HashMap<String, String>();
    for (String name : system.stringPropertyNames()) {
      copy.put(name, system.getProperty(name, ""));
    }
    return copy;
  }

  private static String requireFolderName(String id) {
    boolean fits = !id.isEmpty() && id.equals(id.strip()) && !id.endsWith(".");
    for (int i = 0; fits && i < id.length(); i++) {
      fits = Character.isLetterOrDigit(id.charAt(i)) || " .-_".indexOf(id.charAt(i)) >= 0;
    }
    if (!fits) {
      throw new IllegalArgumentException(
          "The application id \"" + id + "\" cannot name a folder. Use one like staff-directory.");
    }
    return id;
  }

  private record Registrations(ServiceModule module) implements HostModule {
    @Override
    public void configure(HostContext host) {
      host.services().install(module);
    }
  }
}

package dev.buckler.host;

import dev.buckler.host.internal.lifecycle.ErrorHandler;
import dev.buckler.host.internal.lifecycle.Lifecycle;
import dev.buckler.host.internal.lifecycle.TimeLimits;
import dev.buckler.host.internal.logging.LogLevels;
import dev.buckler.host.internal.logging.Loggers;
import dev.buckler.host.internal.settings.LiveSettings;
import dev.buckler.host.internal.settings.RecordAccess;
import dev.buckler.host.internal.settings.Section;
import dev.buckler.host.internal.settings.SettingsLayers;
import dev.buckler.host.platform.AppFolders;
import dev.buckler.host.settings.Configuration;
import dev.buckler.host.settings.Options;
import dev.buckler.host.settings.SettingsException;
import dev.buckler.inject.Container;
import dev.buckler.inject.Key;
import dev.buckler.inject.ServiceException;
import dev.buckler.inject.Services;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a builder: it gathers what the modules add, and every problem on the way. */
final class Assembly implements HostContext {
  private final List<String> problems = new ArrayList<>();
  private final Set<Class<? extends HostedService>> hosted = new LinkedHashSet<>();
  private final Set<List<Object>> boundOptions = new HashSet<>();
  private final List<Function<? super Container, ? extends List<String>>> checks =
      new ArrayList<>();
  private final RecordAccess access = new RecordAccess();
  private final Loggers loggers = new Loggers();
  private final ErrorHandler errors = new ErrorHandler(loggers);
  private final SettingsLayers layers;
  private final Configuration configuration;
  private final Environment environment;
  private final AppFolders folders;
  private final Services services;
  private @Nullable LiveSettings live;

  Assembly(String applicationId, Class<?> anchor, SettingsLayers layers, AppFolders folders) {
    this.layers = layers;
    this.folders = folders;
    configuration = new Section(layers.first(), "", access);
    environment = new Environment(applicationId, layers.environment(), layers.otherArguments());
    ClassLoader loader = anchor.getClassLoader();
    services = loader != null ? new Services(loader) : new Services();
  }

  Host build(List<HostModule> modules) {
    loggers.follow(LogLevels.read(layers.first(), problems));
    for (String warning : layers.warnings()) {
      loggers.host().warn(warning);
    }
    var lifecycle = new Lifecycle(TimeLimits.read(configuration, problems), errors);
    services.environment(environment.name());
    services.addInstance(HostLifetime.class, lifecycle).ifAbsent();
    BuiltInService.registerAll(this, loggers, errors);

    boolean registrationsAreWhole = run(modules);
    if (live != null) {
      live.bindFirst(problems);
    }
    Container container = registrationsAreWhole ? checkedContainer() : null;
    if (container == null || !problems.isEmpty()) {
      if (container != null) {
        container.close();
      }
      throw report(problems);
    }
    lifecycle.own(container);
    if (live != null) {
      lifecycle.own(live);
    }
    return new Host(container, configuration, environment, List.copyOf(hosted), lifecycle, errors);
  }

  static HostException report(List<String> problems) {
    Set<String> distinct = new LinkedHashSet<>(problems);
    var text = new StringBuilder("Cannot start: ").append(distinct.size());
    text.append(distinct.size() == 1 ? " problem." : " problems.");
    String gap = "\n";
    for (String problem : distinct) {
      text.append(gap).append(problem.indent(2).stripTrailing());
      gap = "\n\n";
    }
    return new HostException(text.toString(), null);
  }

  @Override
  public Services services() {
    return services;
  }

  @Override
  public Configuration configuration() {
    return configuration;
  }

  @Override
  public Environment environment() {
    return environment;
  }

  @Override
  public AppFolders folders() {
    return folders;
  }

  @Override
  public HostContext options(Class<? extends Record> type, String section) {
    return bind(null, type, section);
  }

  @Override
  public HostContext options(String name, Class<? extends Record> type, String section) {
    return bind(name, type, section);
  }

  @Override
  public HostContext hosted(Class<? extends HostedService> type) {
    if (hosted.add(type)) {
      services.addSingleton(type).ifAbsent();
    }
    return this;
  }

  @Override
  public HostContext lookup(MethodHandles.Lookup lookup) {
    access.allow(lookup);
    return this;
  }

  @Override
  public HostContext problem(String problem) {
    problems.add(problem);
    return this;
  }

  @Override
  public HostContext check(Function<? super Container, ? extends List<String>> check) {
    checks.add(check);
    return this;
  }

  private <T> HostContext bind(@Nullable String name, Class<T> type, String section) {
    Key<T> record = Key.of(type);
    Key<Options<T>> options = Key.generic(Options.class, type);
    if (name != null) {
      record = record.named(name);
      options = options.named(name);
    }
    if (boundOptions.add(List.of(record, section))) {
      if (live == null) {
        live = new LiveSettings(layers, access, loggers, errors);
      }
      LiveSettings.Bound<T> bound = live.add(type, section);
      services.addSingleton(record).from(bound);
      services.addInstance(options, bound);
    }
    return this;
  }

  /** A module that trips over a setting ends early, and what it left out is no further problem. */
  private boolean run(List<HostModule> modules) {
    boolean whole = true;
    for (HostModule module : modules) {
      try {
        module.configure(this);
      } catch (SettingsException e) {
        problems.addAll(e.problems());
        whole = false;
      }
    }
    return whole;
  }

  private @Nullable Container checkedContainer() {
    try {
      return services.build(checks);
    } catch (ServiceException e) {
      problems.addAll(e.problems());
      return null;
    }
  }
}

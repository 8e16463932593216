package dev.buckler.view.internal.app;

import static java.util.Objects.requireNonNull;

import dev.buckler.host.Host;
import dev.buckler.host.HostBuilder;
import dev.buckler.host.HostModule;
import dev.buckler.inject.Factory;
import dev.buckler.inject.ServiceModule;
import dev.buckler.view.View;
import dev.buckler.view.app.App;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.view.page.Frame;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.navigation.ViewModelSource;
import dev.buckler.viewmodel.text.Phrase;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an {@link AppBuilder} has been told. Each run reads it anew and changes nothing. */
public final class AppPlan {
  private static @Nullable Function<AppBuilder, AppPlan> finder;

  public final Class<? extends PageViewModel<?, ?>> firstPage;
  public final List<Consumer<? super HostBuilder>> hostSteps = new ArrayList<>();
  public final List<@Nullable URL> styleSheets = new ArrayList<>();
  public final Map<String, @Nullable URL> fonts = new LinkedHashMap<>();
  public final List<Route> routes = new ArrayList<>();
  public final Map<Class<?>, View<?>> pages = new LinkedHashMap<>();
  public @Nullable Class<? extends App> app;
  public @Nullable Phrase title;
  public @Nullable View<Frame> frame;
  public @Nullable Factory<? extends ViewModelSource> viewModels;
  public double width = 960;
  public double height = 640;
  private final String id;

  public AppPlan(String id, Class<? extends PageViewModel<?, ?>> firstPage) {
    this.id = id;
    this.firstPage = firstPage;
  }

  /** Lets the test kit reach a builder's plan, which is no part of its API. */
  public static void findWith(Function<AppBuilder, AppPlan> buildersFinder) {
    finder = buildersFinder;
  }

  public static AppPlan of(AppBuilder builder) {
    return requireNonNull(finder).apply(builder);
  }

  public void addServices(ServiceModule module) {
    hostSteps.add(new Registrations(module));
  }

  public void addModule(HostModule module) {
    hostSteps.add(new Configuring(module));
  }

  /** Applies the application's own steps to {@link #newHost}, which a test has set up first. */
  public HostBuilder describe(HostBuilder host) {
    for (Consumer<? super HostBuilder> step : hostSteps) {
      step.accept(host);
    }
    return host;
  }

  public HostBuilder newHost() {
    return Host.builder(id, firstPage);
  }

  /** One sentence for each style sheet or font that cannot be used. */
  List<String> problems() {
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < styleSheets.size(); i++) {
      if (styleSheets.get(i) == null) {
        problems.add(missing("Style sheet number " + (i + 1)));
      }
    }
    for (var font : fonts.entrySet()) {
      if (font.getValue() == null) {
        problems.add(missing("The font \"" + font.getKey() + "\""));
      }
      if (!fitsStyleClass(font.getKey())) {
        problems.add(
            "The font alias \"" + font.getKey() + "\" must be letters, digits and hyphens.");
      }
    }
    return problems;
  }

  private static String missing(String what) {
    return what + " was not found: its URL is null. Check the name given to getResource.";
  }

  private static boolean fitsStyleClass(String alias) {
    boolean fits = !alias.isEmpty();
    for (int i = 0; i < alias.length(); i++) {
      char c = alias.charAt(i);
      fits &= c == '-' || (c < 128 && Character.isLetterOrDigit(c));
    }
    return fits;
  }

  private record Registrations(ServiceModule module) implements Consumer<HostBuilder> {
    @Override
    public void accept(HostBuilder host) {
      host.services(module);
    }
  }

  private record Configuring(HostModule module) implements Consumer<HostBuilder> {
    @Override
    public void accept(HostBuilder host) {
      host.configure(module);
    }
  }
}

package dev.buckler.view.app;

import static java.util.Objects.requireNonNull;

import dev.buckler.host.HostBuilder;
import dev.buckler.host.HostLifetime;
import dev.buckler.host.HostModule;
import dev.buckler.inject.Factory;
import dev.buckler.inject.ServiceModule;
import dev.buckler.view.View;
import dev.buckler.view.internal.app.AppPlan;
import dev.buckler.view.internal.app.DesktopApp;
import dev.buckler.view.page.Frame;
import dev.buckler.view.page.OwnFrame;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.navigation.ViewModelSource;
import dev.buckler.viewmodel.text.Phrase;
import java.net.URL;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Describes an application. Nothing is read or created until {@link #run}, so a test or a
 * platform's launcher can add to the real description. Use it from one thread at a time.
 */
public final class AppBuilder {
  private final AppPlan plan;

  AppBuilder(String id, Class<? extends PageViewModel<?, ?>> firstPage) {
    plan = new AppPlan(id, firstPage);
  }

  /** Adds registrations. Annotated classes, view models and pages need none. */
  public AppBuilder services(ServiceModule module) {
    plan.addServices(requireNonNull(module, "module"));
    return this;
  }

  /** Adds what needs the settings or the environment: options, hosted services, HTTP clients. */
  public AppBuilder configure(HostModule module) {
    plan.addModule(requireNonNull(module, "module"));
    return this;
  }

  /** Sets up the rest of the host: a platform's registrations, folders, a test's settings. */
  public AppBuilder host(Consumer<? super HostBuilder> setUp) {
    plan.hostSteps.add(requireNonNull(setUp, "setUp"));
    return this;
  }

  /** Names the application object, which is registered as a singleton. */
  public AppBuilder app(Class<? extends App> type) {
    plan.app = requireNonNull(type, "type");
    return this;
  }

  /** Sets the application's name, which follows the page's title in a window's title bar. */
  public AppBuilder title(Phrase title) {
    plan.title = requireNonNull(title, "title");
    return this;
  }

  /**
   * Sets the main window's first size; 960 by 640 by default. Other windows fit their first page.
   *
   * @throws IllegalArgumentException unless both are positive
   */
  public AppBuilder size(double width, double height) {
    if (!(width > 0 && height > 0)) {
      throw new IllegalArgumentException("A window cannot be " + width + " by " + height);
    }
    plan.width = width;
    plan.height = height;
    return this;
  }

  /**
   * Adds a style sheet to every window.
   *
   * @param sheet as from {@code getResource}; null, for a file that is missing, fails the start
   */
  public AppBuilder styleSheet(@Nullable URL sheet) {
    plan.styleSheets.add(sheet);
    return this;
  }

  /**
   * Loads a font at start-up. A node with the style class {@code font-<alias>} gets it, and so does
   * code that asks {@link Appearance#font}.
   *
   * @param alias letters, digits and hyphens
   * @param file as from {@code getResource}; one that is missing or is no font fails the start
   */
  public AppBuilder font(String alias, @Nullable URL file) {
    plan.fonts.put(requireNonNull(alias, "alias"), file);
    return this;
  }

  /**
   * Wraps each page in {@code frame}, except dialogs and pages that have their {@link OwnFrame}.
   */
  public AppBuilder frame(View<Frame> frame) {
    plan.frame = requireNonNull(frame, "frame");
    return this;
  }

  /** Declares a deep link, for {@link Navigator#open}. */
  public AppBuilder route(Route route) {
    plan.routes.add(requireNonNull(route, "route"));
    return this;
  }

  /** Does by hand what {@code @Page} does, and wins over it. One view serves all visits. */
  public <M extends PageViewModel<?, ?>> AppBuilder page(Class<M> viewModel, View<? super M> view) {
    plan.pages.put(requireNonNull(viewModel, "viewModel"), requireNonNull(view, "view"));
    return this;
  }

  /**
   * Has another container, such as Guice or Spring, supply the view models of pages. Views and
   * Buckler's own services still come from Buckler's container, where {@code source} finds them.
   */
  public AppBuilder viewModels(Factory<? extends ViewModelSource> source) {
    plan.viewModels = requireNonNull(source, "source");
    return this;
  }

  /**
   * Starts the application and returns when it has stopped: after its last window has closed, or on
   * {@link HostLifetime#requestStop}. Call it once, from {@code main}.
   *
   * <p>If it cannot start, this prints the report, shows it in a window where there is a display,
   * and ends the JVM with status 1. Ctrl-C stops the application and then ends the JVM too.
   */
  public void run(String... arguments) {
    int status = DesktopApp.run(plan, arguments);
    if (status != 0) {
      System.exit(status);
    }
  }

  static {
    AppPlan.findWith(new PlanFinder());
  }

  private static final class PlanFinder implements Function<AppBuilder, AppPlan> {
    @Override
    public AppPlan apply(AppBuilder builder) {
      return builder.plan;
    }
  }
}

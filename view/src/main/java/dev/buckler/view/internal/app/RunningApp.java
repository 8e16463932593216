package dev.buckler.view.internal.app;

import static java.util.Objects.requireNonNull;

import dev.buckler.host.Host;
import dev.buckler.host.HostBuilder;
import dev.buckler.host.HostException;
import dev.buckler.inject.Container;
import dev.buckler.view.app.App;
import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.internal.navigation.Navigation;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.internal.navigation.StackDisplay;
import dev.buckler.viewmodel.text.AppLocale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of an application: its host and its navigation, whatever shows the pages. */
public final class RunningApp implements ErrorHandler {
  private final AppPlan plan;
  private final AppModule module;
  private final Host host;
  private final UiContext ui;
  private final Navigation navigation;
  private final CompletableFuture<Void> pagesClosed = new CompletableFuture<>();
  private volatile @Nullable ErrorHandler errors;

  /** Runs on the UI thread once the pages have closed. */
  @Nullable Runnable afterPages;

  /**
   * Builds the host, and so checks everything. It starts nothing and needs no toolkit.
   *
   * @throws HostException with the report of all problems
   */
  public RunningApp(AppPlan plan, HostBuilder described, Surface surface) {
    this.plan = plan;
    module = new AppModule(this, surface.thread());
    host = described.configure(module).build();
    Container container = host.container();
    ui = surface.context(container.get(UiThread.class), this, container.get(AppLocale.class));

    navigation =
        new Navigation(
            ui,
            new ContainerPages(container, plan.viewModels != null),
            new Displays(surface),
            module.routes,
            new LastWindowClosed());
    host.onError(new HostFailures());
    host.beforeStop(new ClosePages());
  }

  /** Where an application runs: on JavaFX, or in a test without it. */
  public interface Surface {
    UiThread thread();

    UiContext context(UiThread thread, ErrorHandler errors, AppLocale locale);

    StackDisplay display(RunningApp app, PageStack stack);
  }

  public AppPlan plan() {
    return plan;
  }

  public Host host() {
    return host;
  }

  public UiContext ui() {
    return ui;
  }

  public Navigation navigation() {
    return navigation;
  }

  public PageCatalogue catalogue() {
    return requireNonNull(module.catalogue);
  }

  public boolean hasTransitions() {
    return module.transitions;
  }

  public @Nullable App appObject() {
    return plan.app == null ? null : host.container().get(plan.app);
  }

  public void reportFailureOfFirstPage(CompletableFuture<Boolean> opening) {
    var unused =
        opening.exceptionally(
            failure -> {
              ui.report("Opening " + plan.firstPage.getSimpleName(), failure);
              return false;
            });
  }

  /** Closes the pages without asking, on the UI thread: the first step of every stop. */
  private void closePages() {
    navigation.stop(this::notePagesClosed);
  }

  /** For a run that never had a UI thread, so that stopping does not wait for one. */
  void skipPages() {
    pagesClosed.complete(null);
  }

  private void notePagesClosed() {
    if (afterPages != null) {
      afterPages.run();
      afterPages = null;
    }
    pagesClosed.complete(null);
  }

  /** Passes a failure to the application's handler, which is created for the first one. */
  @Override
  public void handle(String where, Throwable failure) {
    errors().handle(where, failure);
  }

  private ErrorHandler errors() {
    ErrorHandler handler = errors;
    if (handler == null) {
      handler = host.container().get(ErrorHandler.class);
      errors = handler;
    }
    return handler;
  }

  // These are classes because each lambda would cost start-up time.

  private final class Displays implements Function<PageStack, StackDisplay> {
    private final Surface surface;

    Displays(Surface surface) {
      this.surface = surface;
    }

    @Override
    public StackDisplay apply(PageStack stack) {
      return surface.display(RunningApp.this, stack);
    }
  }

  private final class LastWindowClosed implements Runnable {
    @Override
    public void run() {
      notePagesClosed();
      host.requestStop();
    }
  }

  private final class HostFailures implements Consumer<Throwable> {
    @Override
    public void accept(Throwable failure) {
      ui.report("The host", failure);
    }
  }

  private final class ClosePages implements Runnable {
    @Override
    public void run() {
      if (!pagesClosed.isDone() && !isJvmExiting()) {
        ui.thread().execute(RunningApp.this::closePages);
        pagesClosed.join();
      }
      // The steps that follow may fail too, and the last of them closes the container.
      var unused = errors();
    }

    /** JavaFX's own shutdown hook stops the UI thread from taking tasks. */
    private boolean isJvmExiting() {
      try {
        Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        return false;
      } catch (IllegalStateException exiting) {
        return true;
      }
    }
  }
}

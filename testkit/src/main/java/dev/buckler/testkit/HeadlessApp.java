package dev.buckler.testkit;

import dev.buckler.host.HostException;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.view.internal.app.AppPlan;
import dev.buckler.view.internal.app.DesktopApp;
import dev.buckler.view.internal.app.RunningApp;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import java.util.List;

/**
 * The real application, with its views and windows, on a toolkit that needs no display. Run one at
 * a time, and call it from the test's thread. It works from a plain {@code main} too.
 *
 * <p>The user's folders are temporary, the machine's settings are shut out, transitions are off,
 * and failures are kept for the test. Replace services in the builder, with {@code replacing()}.
 */
public final class HeadlessApp implements AutoCloseable {
  private final Scratch scratch;
  private final FailureLog failures;
  private final RunningApp app;

  private HeadlessApp(Scratch scratch, FailureLog failures, RunningApp app) {
    this.scratch = scratch;
    this.failures = failures;
    this.app = app;
  }

  /**
   * Starts the toolkit if need be, and the application, and returns once its window shows.
   *
   * @throws HostException with the report, if it cannot start
   */
  public static HeadlessApp start(AppBuilder builder, String... arguments) {
    Headless.start();
    AppPlan plan = AppPlan.of(builder);
    var failures = new FailureLog();
    var scratch = new Scratch();
    try {
      var desktop = new DesktopApp();
      var app =
          new RunningApp(plan, scratch.host(plan, arguments, failures, services -> {}), desktop);
      desktop.start(app);
      var patience = new Patience();
      do {
        Headless.frame();
      } while (!desktop.hasFirstPageSettled() && !isAsking(app) && !patience.isOver());
      if (desktop.hasFirstPageSettled()) {
        desktop.awaitFirstPage(app);
      } else {
        desktop.reportFirstPageTo(app);
      }
      return new HeadlessApp(scratch, failures, app);
    } catch (RuntimeException | Error failure) {
      try (scratch) {
        throw failure;
      }
    }
  }

  /** A first page that asks something while it initialises needs the test to answer. */
  private static boolean isAsking(RunningApp app) {
    return Headless.get(
        () ->
            OpenPages.of(app.navigation()).stream()
                .anyMatch(page -> PageStack.of(page.navigator()).placement().isLayer()));
  }

  /** The one who looks, clicks and types. */
  public User user() {
    return new User(failures);
  }

  /** A service that is not scoped. The {@link Navigator} is that of the main window. */
  public <T> T get(Class<T> service) {
    return Headless.get(() -> app.host().container().get(service));
  }

  /** Waits for a page of this type, and returns the topmost. Touch it only on the UI thread. */
  public <P extends PageViewModel<?, ?>> P page(Class<P> type) {
    String name = type.getSimpleName();
    user().await(name, () -> OpenPages.topmost(app.navigation(), type).isPresent());
    return type.cast(Headless.get(() -> OpenPages.require(app.navigation(), type, name).model()));
  }

  /** The classes of all open pages and custom dialogs, each before those inside or over it. */
  public List<Class<?>> pages() {
    return Headless.get(() -> OpenPages.types(app.navigation()));
  }

  /**
   * A smoke test: opens each registered page, lets it load and lay out, and closes it again.
   *
   * @param arguments a page gets the first of these that fits its argument's type
   * @return the classes of the view models, those that were open already included
   * @throws AssertionError naming each page that failed, or that no argument fits
   */
  public List<Class<?>> openEveryPage(Object... arguments) {
    failures.requireNone();
    return new SmokeTest(app, user(), failures, List.of(arguments)).run();
  }

  /** The failures that the error handler has got since the last call. */
  public List<Throwable> takeFailures() {
    Headless.frame();
    return failures.take();
  }

  /**
   * Stops the application as Ctrl-C would, and deletes its folders. The toolkit runs on, and does
   * not keep the JVM alive.
   *
   * @throws AssertionError if the error handler got a failure that the test has not taken
   */
  @Override
  public void close() {
    try (scratch) {
      app.host().close();
      Headless.frame();
      failures.requireNone();
    }
  }
}

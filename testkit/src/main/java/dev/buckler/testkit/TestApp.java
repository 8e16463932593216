package dev.buckler.testkit;

import dev.buckler.host.HostBuilder;
import dev.buckler.host.HostException;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.view.internal.app.AppPlan;
import dev.buckler.view.internal.app.RunningApp;
import dev.buckler.viewmodel.internal.navigation.OpenPage;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.internal.navigation.QuestionViewModel;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * An application with its real host, container and navigation, but no toolkit and no views. The
 * thread that starts it is its UI thread, so a test calls view models directly.
 *
 * <p>The user's folders are temporary, the machine's settings are shut out, and the clock,
 * clipboard and display are fakes. The {@code App} object is not called, since it deals with the
 * toolkit. Replace other services in the builder, with {@code replacing()}.
 */
public final class TestApp implements AutoCloseable {
  private final Scratch scratch;
  private final NoScreen screen;
  private final RunningApp app;

  private TestApp(Scratch scratch, NoScreen screen, RunningApp app) {
    this.scratch = scratch;
    this.screen = screen;
    this.app = app;
  }

  /**
   * Checks and starts the application, opens its first page, and settles.
   *
   * @throws HostException with the report, if it cannot start
   * @throws AssertionError if the first page fails to open
   */
  public static TestApp start(AppBuilder builder, String... arguments) {
    AppPlan plan = AppPlan.of(builder);
    var screen = new NoScreen();
    var scratch = new Scratch();
    TestApp test = null;
    try {
      HostBuilder host = scratch.host(plan, arguments, screen.thread.failures, screen::addFakes);
      test = new TestApp(scratch, screen, new RunningApp(plan, host, screen));
      test.open(plan.firstPage);
      return test;
    } catch (RuntimeException | Error failure) {
      try {
        (test == null ? scratch : test).close();
      } catch (Exception | AssertionError also) {
        failure.addSuppressed(also);
      }
      throw failure;
    }
  }

  private void open(Class<? extends PageViewModel<?, ?>> first) {
    thread().install(app.ui());
    startHost();
    CompletableFuture<Boolean> opening = app.navigation().start(first);
    thread().settle();
    try {
      var unused = opening.getNow(false);
    } catch (CompletionException failed) {
      throw new AssertionError(first.getSimpleName() + " could not be opened", failed.getCause());
    }
    app.reportFailureOfFirstPage(opening);
  }

  /**
   * A hosted service may need the UI thread to start, and so does the stop after a failed start.
   */
  private void startHost() {
    var starting = CompletableFuture.runAsync(app.host()::start, task -> new Thread(task).start());
    var unused = starting.whenComplete((done, failure) -> thread().execute(() -> {})); // wakes it
    thread().await(starting::isDone);
    try {
      starting.join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }

  /** The UI thread and the clock, to settle and advance. */
  public TestUiThread thread() {
    return screen.thread;
  }

  /** A service that is not scoped. The {@link Navigator} is that of the main window. */
  public <T> T get(Class<T> service) {
    return app.host().container().get(service);
  }

  /** The topmost open page or custom dialog of this type; an {@code AssertionError} if none is. */
  public <P extends PageViewModel<?, ?>> P page(Class<P> type) {
    return type.cast(OpenPages.require(app.navigation(), type, type.getSimpleName()).model());
  }

  /** The classes of all open pages and custom dialogs, each before those inside or over it. */
  public List<Class<?>> pages() {
    return OpenPages.types(app.navigation());
  }

  /** Goes back in the stack of the last of the {@link #pages}, as the user would, and settles. */
  public void back() {
    List<OpenPage> open = OpenPages.of(app.navigation());
    if (open.isEmpty()) {
      throw new AssertionError("No page is open");
    }
    var unused = PageStack.of(open.get(open.size() - 1).navigator()).navigator().back();
    thread().settle();
  }

  /** Presses the close button of the newest window, and settles. */
  public void closeWindow() {
    List<PageStack> windows = app.navigation().windows();
    if (windows.isEmpty()) {
      throw new AssertionError("No window is open");
    }
    var unused = windows.get(windows.size() - 1).requestClose();
    thread().settle();
  }

  /** Whether an alert, confirmation, prompt or action sheet is open. */
  public boolean isAsking() {
    return OpenPages.topmost(app.navigation(), QuestionViewModel.class).isPresent();
  }

  /** The topmost such dialog; an {@code AssertionError} if there is none. */
  public AskedQuestion question() {
    OpenPage page = OpenPages.require(app.navigation(), QuestionViewModel.class, "question");
    return new AskedQuestion((QuestionViewModel) page.model(), app.ui().locale().get(), thread());
  }

  /** Answers the oldest open file or folder chooser, and settles. No paths cancel it. */
  public void chooseFiles(Path... paths) {
    screen.choosers.removeIf(CompletableFuture::isCancelled); // nobody waits for those any more
    CompletableFuture<List<Path>> chooser = screen.choosers.poll();
    if (chooser == null) {
      throw new AssertionError("No file chooser is open");
    }
    chooser.complete(List.of(paths));
    thread().settle();
  }

  /** All toasts so far, in the application's language. */
  public List<String> toasts() {
    return screen.toasts.stream().map(toast -> toast.in(app.ui().locale().get())).toList();
  }

  /**
   * Stops the application as Ctrl-C would, and deletes its folders.
   *
   * @throws AssertionError if the error handler got a failure that the test has not {@linkplain
   *     TestUiThread#takeFailures taken}
   */
  @Override
  public void close() {
    TestUiThread thread = thread();
    try (scratch;
        thread) {
      var stopped = app.host().stopped().toCompletableFuture();
      var unused = stopped.thenRun(() -> thread.execute(() -> {})); // wakes it
      app.host().requestStop();
      thread.await(stopped::isDone);
    }
  }
}

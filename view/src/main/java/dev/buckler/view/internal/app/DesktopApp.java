package dev.buckler.view.internal.app;

import dev.buckler.host.HostException;
import dev.buckler.view.app.App;
import dev.buckler.view.app.Appearance;
import dev.buckler.view.internal.window.StackView;
import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.internal.Failures;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.internal.navigation.StackDisplay;
import dev.buckler.viewmodel.text.AppLocale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javafx.util.Subscription;

/** An application on the JavaFX toolkit, from its start to its stop. */
public final class DesktopApp implements RunningApp.Surface {
  private final FxToolkit toolkit = FxToolkit.start();
  private final CompletableFuture<CompletableFuture<Boolean>> opening = new CompletableFuture<>();

  /** Begins to start the toolkit, so that it overlaps all that follows. */
  public DesktopApp() {}

  /** The whole life of {@code main}. Returns the status for the JVM to end with. */
  public static int run(AppPlan plan, String[] arguments) {
    var desktop = new DesktopApp();
    var signals = new Signals();
    boolean failed = false;
    try {
      var app = new RunningApp(plan, plan.describe(plan.newHost().arguments(arguments)), desktop);
      signals.leadTo(app.host());
      Preloading.start(); // only now, since building the host has kept the other processor busy
      desktop.start(app);
      desktop.awaitFirstPage(app);
      app.host().stopped().toCompletableFuture().join();
    } catch (CancellationException stoppedEarly) {
      // Being asked to stop while starting is an ordinary end.
    } catch (RuntimeException | Error failure) {
      failed = true;
      signals.restore();
      StartFailure.report(failure, desktop.toolkit.failure() == null);
    }
    signals.restore();
    int status = failed ? 1 : signals.exitStatus();
    if (status == 0) {
      desktop.toolkit.exit(); // otherwise the JVM is about to exit, and that ends the toolkit
    }
    return status;
  }

  /** Returns once the first page has begun to open. If this throws, the host has stopped. */
  public void start(RunningApp app) {
    try {
      app.host().start();
      Throwable noToolkit = toolkit.failure();
      if (noToolkit != null) {
        app.skipPages();
        throw new HostException(
            "Cannot start: JavaFX found no display, or not its native libraries.", noToolkit);
      }
      toolkit.execute(new FirstPage(app));
      await(app, opening);
    } catch (RuntimeException | Error failure) {
      app.host().close();
      throw failure;
    }
  }

  /** Whether the first page has shown, withdrawn or failed. It may be asking the user something. */
  public boolean hasFirstPageSettled() {
    return opening.join().isDone();
  }

  /** Waits until the first page has settled. If this throws, the host has stopped. */
  public void awaitFirstPage(RunningApp app) {
    await(app, opening.join());
  }

  /** For a caller that cannot wait: has the first page's failure go to the error handler. */
  public void reportFirstPageTo(RunningApp app) {
    app.reportFailureOfFirstPage(opening.join());
  }

  private static void await(RunningApp app, CompletableFuture<?> step) {
    try {
      step.join();
    } catch (CompletionException failed) {
      app.host().close();
      Throwable cause = Failures.unwrap(failed);
      throw cause instanceof HostException known
          ? known
          : new HostException(
              "Cannot start: "
                  + app.plan().firstPage.getSimpleName()
                  + " could not be opened: "
                  + Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getName()),
              cause);
    }
  }

  @Override
  public UiThread thread() {
    return toolkit;
  }

  @Override
  public UiContext context(UiThread thread, ErrorHandler errors, AppLocale locale) {
    return new UiContext(thread, errors, locale);
  }

  @Override
  public StackDisplay display(RunningApp app, PageStack stack) {
    return new StackView(app, stack);
  }

  /** Makes the UI thread the application's, and opens the first page there. */
  private final class FirstPage implements Runnable, Thread.UncaughtExceptionHandler {
    private final RunningApp app;

    FirstPage(RunningApp app) {
      this.app = app;
    }

    @Override
    public void run() {
      try {
        adoptThread();
        if (app.host().container().get(Appearance.class) instanceof AppAppearance appearance) {
          appearance.loadFonts();
        }
        App object = app.appObject();
        if (object != null) {
          object.start();
        }
        opening.complete(app.navigation().start(app.plan().firstPage));
      } catch (RuntimeException | Error failure) {
        opening.completeExceptionally(failure);
      }
    }

    private void adoptThread() {
      Thread thread = Thread.currentThread();
      Thread.UncaughtExceptionHandler before = thread.getUncaughtExceptionHandler();
      Subscription installed = app.ui().install();
      thread.setUncaughtExceptionHandler(this);

      app.afterPages = new Handover(installed, before);
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
      app.ui().report("Code on the UI thread", failure);
    }
  }

  /** Gives the UI thread back, since in tests it serves one application after another. */
  private record Handover(Subscription installed, Thread.UncaughtExceptionHandler before)
      implements Runnable {
    @Override
    public void run() {
      installed.unsubscribe();
      Thread.currentThread().setUncaughtExceptionHandler(before);
    }
  }
}

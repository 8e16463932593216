package dev.buckler.testkit;

import dev.buckler.inject.Services;
import dev.buckler.view.internal.app.RunningApp;
import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.device.Clipboard;
import dev.buckler.viewmodel.device.Display;
import dev.buckler.viewmodel.dialog.FileChoice;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.internal.navigation.OpenPage;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.internal.navigation.QuestionViewModel;
import dev.buckler.viewmodel.internal.navigation.StackDisplay;
import dev.buckler.viewmodel.text.AppLocale;
import dev.buckler.viewmodel.text.Phrase;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Stands in for JavaFX: it builds no views, and keeps what a user would have been shown. */
final class NoScreen implements RunningApp.Surface, Clipboard {
  final TestUiThread thread = new TestUiThread();
  final List<Phrase> toasts = new ArrayList<>();
  final Queue<CompletableFuture<List<Path>>> choosers = new ArrayDeque<>();
  private Optional<String> copied = Optional.empty();

  void addFakes(Services services) {
    var screen = new SimpleObjectProperty<>(new Display.Metrics(1920, 1080, 1));
    services.addInstance(Clock.class, thread.clock()).replacing();
    services.addInstance(Clipboard.class, this).replacing();
    services.addInstance(Display.class, () -> screen).replacing();
  }

  @Override
  public UiThread thread() {
    return thread;
  }

  @Override
  public UiContext context(UiThread uiThread, ErrorHandler errors, AppLocale locale) {
    return thread.context(uiThread, errors, locale);
  }

  @Override
  public StackDisplay display(RunningApp app, PageStack stack) {
    return new Unseen(app);
  }

  @Override
  public Optional<String> text() {
    return copied;
  }

  @Override
  public void setText(String text) {
    copied = Optional.of(text);
  }

  private final class Unseen implements StackDisplay {
    private final RunningApp app;

    Unseen(RunningApp app) {
      this.app = app;
    }

    @Override
    public Subscription build(OpenPage page) {
      if (!(page.model() instanceof QuestionViewModel)) {
        app.catalogue().requirePage(page.model().getClass());
      }
      return Subscription.EMPTY;
    }

    @Override
    public void show(@Nullable OpenPage page, Motion motion) {}

    @Override
    public void commitInput() {}

    @Override
    public void toast(Phrase message) {
      toasts.add(message);
    }

    @Override
    public CompletionStage<List<Path>> choose(Chooser chooser, FileChoice choice) {
      var chosen = new CompletableFuture<List<Path>>();
      choosers.add(chosen);
      return chosen;
    }

    @Override
    public void close() {}
  }
}

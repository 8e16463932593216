package dev.buckler.bench.warm;

import dev.buckler.bench.form.FirstFrame;
import dev.buckler.bench.form.buckler.FormOptions;
import dev.buckler.bench.form.buckler.FormViewModel;
import dev.buckler.view.Binder;
import dev.buckler.view.Page;
import dev.buckler.view.View;
import dev.buckler.view.app.App;
import dev.buckler.view.page.PageHost;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import jakarta.inject.Inject;
import java.util.concurrent.CompletionStage;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Pane;

/**
 * A whole running application, with its defaults. The pages open in a nested navigator, because
 * that can be kept out of the window.
 */
@SuppressWarnings("NullAway.Init") // the shell fills in the fields as it opens
final class BucklerPages implements Pages {
  private final boolean inWindow;
  private Navigator navigator;
  private Parent holder;

  /** Starts the application, and serves the UI thread's queue until its first page is open. */
  BucklerPages(boolean inWindow) {
    this.inWindow = inWindow;
    var main = new Thread(this::runApp);
    main.setDaemon(true);
    main.start();
    Platform.enterNestedEventLoop(this);
  }

  private void runApp() {
    App.builder("buckler-bench", Shell.class)
        .services(services -> services.addInstance(BucklerPages.class, this))
        .size(FirstFrame.WIDTH, FirstFrame.HEIGHT)
        .configure(context -> context.options(FormOptions.class, "Form"))
        .run();
  }

  @Override
  public Parent holder() {
    return holder;
  }

  @Override
  public void open() {
    var unused = navigator.push(FormViewModel.class);
  }

  @Override
  public void close() {
    var unused = navigator.back();
  }

  static final class Shell extends PageViewModel<Void, Void> {
    private final BucklerPages pages;

    @Inject
    Shell(Navigator navigator, BucklerPages pages) {
      this.pages = pages;
      pages.navigator = navigator.nested();
    }

    @Override
    protected CompletionStage<?> load() {
      return pages
          .navigator
          .reset(Home.class)
          .thenRun(() -> Platform.runLater(() -> Platform.exitNestedEventLoop(pages, null)));
    }
  }

  @Page
  static final class ShellPage implements View<Shell> {
    private final BucklerPages pages;

    @Inject
    ShellPage(BucklerPages pages) {
      this.pages = pages;
    }

    @Override
    public Node build(Binder<Shell> bind) {
      pages.holder = (Parent) bind.include(new PageHost(), shell -> pages.navigator);
      return pages.inWindow ? pages.holder : new Pane();
    }
  }

  static final class Home extends PageViewModel<Void, Void> {}

  @Page
  static final class HomePage implements View<Home> {
    @Override
    public Node build(Binder<Home> bind) {
      return new Pane();
    }
  }
}

package dev.buckler.testkit;

import dev.buckler.view.Mounted;
import dev.buckler.view.View;
import dev.buckler.view.Views;
import dev.buckler.viewmodel.text.AppLocale;
import java.util.List;
import java.util.Locale;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** One view on one model, in a window with no display, with no application around it. */
public final class HeadlessView implements AutoCloseable {
  private final FailureLog failures = new FailureLog();
  private final AppLocale locale = new AppLocale(Locale.getDefault());
  private final Mounted mounted;
  private final Stage stage;

  private <M> HeadlessView(View<M> view, M model) {
    mounted = Views.mount(view, model, failures, locale);
    stage = new Stage();
    stage.setScene(new Scene(new StackPane(mounted.node())));
    stage.show();
    stage.requestFocus();
  }

  /** Starts the toolkit if need be, and shows the view at its preferred size. */
  public static <M> HeadlessView mount(View<M> view, M model) {
    Headless.start();
    HeadlessView shown = Headless.get(() -> new HeadlessView(view, model));
    Headless.frame();
    return shown;
  }

  /** The one who looks, clicks and types. */
  public User user() {
    return new User(failures);
  }

  /** The view's locale, to set on the UI thread. */
  public AppLocale locale() {
    return locale;
  }

  /** The failures that bindings and commands have reported since the last call. */
  public List<Throwable> takeFailures() {
    Headless.frame();
    return failures.take();
  }

  /**
   * Unbinds the view and closes its window. The model stays open.
   *
   * @throws AssertionError if a failure was reported that the test has not taken
   */
  @Override
  public void close() {
    user()
        .run(
            () -> {
              mounted.close();
              stage.hide();
            });
    failures.requireNone();
  }
}

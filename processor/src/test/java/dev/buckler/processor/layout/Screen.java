package dev.buckler.processor.layout;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.text.AppLocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;

/** A compiled view, shown as the application shows a page or a cell. */
final class Screen {
  interface Steps {
    void run(Screen screen) throws Exception;
  }

  static {
    Platform.startup(() -> Platform.setImplicitExit(false));
  }

  final AppLocale locale = new AppLocale(Locale.ENGLISH);
  final List<String> failures = new ArrayList<>();
  final ViewBinder<Person> binder;

  @SuppressWarnings("unchecked")
  private Screen(Object view, boolean development) {
    UiContext ui =
        new UiContext(
            UiContext.ofCurrentThread().thread(),
            (where, failure) -> failures.add(where + ": " + failure.getMessage()),
            locale);
    binder =
        ViewBinder.build(
            (View<Person>) view, new ViewContext(ui, development, type -> Optional.empty()));
  }

  /** Builds the view for a model, and takes the steps on the UI thread. */
  static Screen show(Object view, Person model, Steps steps) throws Exception {
    return show(view, model, false, steps);
  }

  static Screen show(Object view, Person model, boolean development, Steps steps) throws Exception {
    return onUiThread(
        () -> {
          Screen screen = new Screen(view, development);
          screen.binder.show(model);
          steps.run(screen);
          return screen;
        });
  }

  static <T> T onUiThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    try {
      return task.get(2, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw (Exception) e.getCause();
    }
  }

  <T extends Node> T find(Class<T> type, String id) {
    return type.cast(binder.root().lookup("#" + id));
  }

  String text(String id) {
    return find(Labeled.class, id).getText();
  }
}

package dev.buckler.view.app;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.navigation.PageViewModel;
import javafx.stage.Stage;

/**
 * The application object, and the way to start an application. {@code main} needs no subclass of
 * JavaFX's {@code Application}:
 *
 * <pre>{@code
 * App.builder("staff-directory", PeopleViewModel.class).run(args);
 * }</pre>
 *
 * <p>Implementing this is optional; see {@link AppBuilder#app}. The object is an injected
 * singleton, created and called on the UI thread. To clean up, make it {@link AutoCloseable}.
 */
public interface App {
  /**
   * Begins to describe an application.
   *
   * @param id names the user's folders, such as {@code staff-directory}
   * @param firstPage opens in the main window. Its jar or module has {@code appsettings.json}, if
   *     there is one
   */
  static AppBuilder builder(String id, Class<? extends PageViewModel<Void, ?>> firstPage) {
    return new AppBuilder(requireNonNull(id, "id"), requireNonNull(firstPage, "firstPage"));
  }

  /**
   * Called after the hosted services have started and before the first page opens, for instance to
   * set the theme. What it throws fails the start.
   */
  default void start() {}

  /**
   * Called for each window, those of dialogs included, once it has its scene and before it shows,
   * for instance to give it icons or a least size. What it throws fails the window's opening.
   */
  default void windowCreated(Stage window) {}
}

package dev.buckler.view.internal.window;

import dev.buckler.view.app.App;
import dev.buckler.view.app.Appearance;
import dev.buckler.view.internal.app.RunningApp;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.text.Phrase;
import java.util.Locale;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** A window: its stack's pages, and over them the layers and toasts, which come with first use. */
final class AppWindow implements EventHandler<WindowEvent>, InvalidationListener {
  private final RunningApp app;
  private final PageStack stack;
  private final Navigator navigator;
  private final Node pages;
  private final @Nullable AppWindow owner;
  private final Stage stage = new Stage();
  private final StackPane root;
  private final FocusKeeper focus;
  private final WindowInput input;
  private final ObservableList<String> styleSheets;
  private @Nullable Layers layers;
  private @Nullable Toasts toasts;
  private boolean closed;

  AppWindow(RunningApp app, PageStack stack, Node pages, @Nullable AppWindow owner) {
    this.app = app;
    this.stack = stack;
    this.pages = pages;
    this.owner = owner;
    navigator = stack.navigator();
    root = new StackPane(pages);
    boolean main = app.navigation().windows().indexOf(stack) == 0;
    Scene scene = main ? new Scene(root, app.plan().width, app.plan().height) : new Scene(root);
    stage.setScene(scene);
    focus = new FocusKeeper(scene);
    input = new WindowInput(stage, stack, focus);
    if (owner == null) {
      styleSheets = app.host().container().get(Appearance.class).styleSheets();
    } else {
      Scene ownersScene = owner.stage.getScene();
      styleSheets = ownersScene.getStylesheets();
      scene.setUserAgentStylesheet(ownersScene.getUserAgentStylesheet());
      stage.initOwner(owner.stage);
      stage.initModality(Modality.WINDOW_MODAL);
      stage.getIcons().setAll(owner.stage.getIcons());
    }
    App object = app.appObject();
    Bindings.bindContent(scene.getStylesheets(), styleSheets);
    if (object != null) {
      object.windowCreated(stage);
    }
    stage.addEventHandler(WindowEvent.ANY, this);
    navigator.title().addListener(this);
    app.ui().locale().observable().addListener(this);
    invalidated(navigator.title());
  }

  Stage stage() {
    return stage;
  }

  FocusKeeper focus() {
    return focus;
  }

  Layers layers() {
    if (layers == null) {
      layers = new Layers(root, pages, focus);
      input.cover(layers);
    }
    return layers;
  }

  Toasts toasts() {
    if (toasts == null) {
      toasts = new Toasts(root, app.ui());
    }
    return toasts;
  }

  void show() {
    if (stage.isShowing() || closed) {
      return;
    }
    if (owner != null) {
      owner.show();
      root.applyCss();
      double width = root.prefWidth(-1);
      centre(owner.stage, width, root.prefHeight(width)); // so that it does not jump
    }
    stage.show();
    if (owner != null) {
      centre(owner.stage, stage.getWidth(), stage.getHeight());
    }
  }

  private void centre(Stage on, double width, double height) {
    stage.setX(on.getX() + (on.getWidth() - width) / 2);
    stage.setY(on.getY() + (on.getHeight() - height) / 2);
  }

  void toFront() {
    stage.setIconified(false);
    stage.toFront();
    stage.requestFocus();
  }

  void pageChanged(Node page, @Nullable Node focusedBefore) {
    input.pageChanged();
    focus.moveInto(page, focusedBefore);
  }

  void close() {
    closed = true;
    navigator.title().removeListener(this);
    app.ui().locale().observable().removeListener(this);
    Bindings.unbindContent(stage.getScene().getStylesheets(), styleSheets);
    if (toasts != null) {
      toasts.hide();
    }
    stage.hide();

    if (owner != null) {
      owner.stage.requestFocus();
      owner.focus.regain();
    }
  }

  /** Shows the title, after it or the locale has changed. */
  @Override
  public void invalidated(Observable changed) {
    if (closed) {
      return; // the toolkit may have destroyed the window already
    }
    Locale locale = app.ui().locale().get();
    String page = navigator.title().getValue().in(locale);
    Phrase name = app.plan().title;
    String application = name == null || owner != null ? "" : name.in(locale);
    if (page.isEmpty() || application.isEmpty() || page.equals(application)) {
      stage.setTitle(page.isEmpty() ? application : page);
    } else {
      stage.setTitle(page.concat(" – ").concat(application));
    }
  }

  @Override
  public void handle(WindowEvent event) {
    if (event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
      event.consume(); // the window goes when its pages have agreed
      var unused = stack.requestClose();
    } else if (event.getEventType() == WindowEvent.WINDOW_HIDDEN && !closed) {
      closed = true;
      stack.abandon();
    }
  }
}

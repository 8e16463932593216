package dev.buckler.behaviour;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.testkit.By;
import dev.buckler.testkit.HeadlessApp;
import dev.buckler.testkit.User;
import dev.buckler.view.app.AppBuilder;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;

/** The ground that tests with real windows share. */
abstract class ScreenTest {
  final Script script = new Script();
  HeadlessApp app;
  User user;
  Home home;

  final void start() {
    start(script.app());
  }

  final void start(AppBuilder builder) {
    app = HeadlessApp.start(builder);
    user = app.user();
    home = app.page(Home.class);
  }

  @AfterEach
  final void stop() {
    if (app != null) {
      app.close();
    }
  }

  final <T> CompletableFuture<T> ask(Callable<CompletionStage<T>> request) {
    return user.get(() -> request.call().toCompletableFuture());
  }

  final void begin(Callable<CompletionStage<?>> request) {
    user.get(request);
  }

  final Stage windowOf(By target) {
    Node node = user.see(target);
    return user.get(() -> (Stage) node.getScene().getWindow());
  }

  final void awaitFocus(By target) {
    Node node = user.see(target);
    user.await("the focus on " + target, () -> node.getScene().getFocusOwner() == node);
  }
}

package dev.buckler.behaviour;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.buckler.view.app.App;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.navigation.Navigator;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;

/** Says what the steps of the test pages do, and records those that were taken. */
final class Script {
  final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private final Map<String, Function<Probe<?>, CompletionStage<?>>> steps = new HashMap<>();

  /** An application of test pages, all with the same view. */
  AppBuilder app() {
    return App.builder("behaviour", Home.class)
        .services(
            services -> {
              services.addInstance(Script.class, this);
              services.addScoped(Unit.class);
            })
        .page(Home.class, new ProbeView())
        .page(Named.class, new ProbeView())
        .page(Lasting.class, new ProbeView());
  }

  /** Gives a step, such as {@code "A.load"}, its stage. */
  void answer(String step, Function<Probe<?>, CompletionStage<?>> stage) {
    steps.put(step, stage);
  }

  void on(String step, Consumer<Probe<?>> action) {
    answer(
        step,
        page -> {
          action.accept(page);
          return completedFuture(true);
        });
  }

  <T> CompletableFuture<T> hold(String step) {
    var held = new CompletableFuture<T>();
    answer(step, page -> held);
    return held;
  }

  RuntimeException fail(String step) {
    var failure = new IllegalStateException(step + " broke");
    answer(
        step,
        page -> {
          throw failure;
        });
    return failure;
  }

  void refuse(String step) {
    answer(step, page -> completedFuture(false));
  }

  void forgetSteps() {
    steps.clear();
  }

  /** Returns null for a step that has no script. */
  CompletionStage<?> take(Probe<?> page, String step) {
    String name = page.name + "." + step;
    log.add(name);
    return steps.getOrDefault(name, unscripted -> null).apply(page);
  }

  /** A page-scoped service. */
  static final class Unit implements AutoCloseable {
    Probe<?> page;

    @Override
    public void close() {
      page.script.take(page, "scopeClosed");
    }
  }

  static final class Home extends Probe<Void> {
    @Inject
    Home(Script script, Navigator navigator, Dialogs dialogs, Unit unit) {
      super("Home", script, navigator, dialogs);
      unit.page = this;
    }
  }

  /** A page whose argument is its name. */
  static class Named extends Probe<String> {
    @Inject
    Named(Script script, Navigator navigator, Dialogs dialogs, Unit unit) {
      super("?", script, navigator, dialogs);
      unit.page = this;
    }
  }

  @Singleton
  static final class Lasting extends Probe<Void> {
    @Inject
    Lasting(Script script, Navigator navigator, Dialogs dialogs) {
      super("Lasting", script, navigator, dialogs);
    }
  }
}

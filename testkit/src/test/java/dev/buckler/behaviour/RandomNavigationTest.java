package dev.buckler.behaviour;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.testkit.TestApp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compares random navigation, with trouble at each step, to a list of names. */
class RandomNavigationTest {
  enum Move {
    PUSH,
    REPLACE,
    RESET,
    BACK,
    BACK_TO_ROOT,
    FINISH,
    MODAL,
    DIALOG
  }

  enum Trouble {
    NONE,
    SLOW,
    REFUSES,
    THROWS,
    FAILS_LATER,
    CANCELLED
  }

  record Action(Move move, String step, Trouble trouble) {}

  private static final List<String> OPENING = List.of("prepare", "initialize");
  private static final List<String> GUARDS = List.of("canLeave", "canBeCovered");
  private static final List<String> OTHERS =
      List.of("appearing", "load", "disappearing", "destroy", "scopeClosed");

  @Provide
  Arbitrary<List<Action>> actions() {
    var steps = Stream.of(OPENING, GUARDS, OTHERS).flatMap(List::stream).toList();
    return Combinators.combine(
            Arbitraries.of(Move.class), Arbitraries.of(steps), Arbitraries.of(Trouble.class))
        .as(Action::new)
        .list()
        .ofMaxSize(30);
  }

  @Property(tries = 400, seed = "6")
  void theStackMatchesAModelEveryResultCompletesOnceAndEveryScopeClosesOnce(
      @ForAll("actions") List<Action> actions) {
    var run = new Run();
    try (TestApp app = run.app) {
      actions.forEach(run::perform);
      run.script.forgetSteps();
      app.thread().takeFailures();
    }
    assertThat(run.completions.values()).allMatch(count -> count == 1);
    for (String name : run.completions.keySet()) {
      int opened = Collections.frequency(run.script.log, name + ".prepare");
      assertThat(Collections.frequency(run.script.log, name + ".scopeClosed")).isEqualTo(opened);
      assertThat(Collections.frequency(run.script.log, name + ".destroy")).isEqualTo(opened);
      assertThat(Collections.frequency(run.script.log, name + ".disappearing"))
          .isEqualTo(Collections.frequency(run.script.log, name + ".appearing"));
    }
  }

  /** Requests in any state, from any page, with waits that end in any order or never. */
  @Property(tries = 400, seed = "6")
  void overlappingNavigationsLoseNoResultAndNoScope(@ForAll long seed) {
    var random = new Random(seed);
    var run = new Run();
    var pages = new ArrayList<Probe<?>>(List.of(run.app.page(Home.class)));
    var waits = new ArrayList<CompletableFuture<Boolean>>();
    var stages = new ArrayList<CompletableFuture<?>>();
    run.script.on("Home.appearing", pages::add);
    for (int i = 0; i < 40; i++) {
      String name = "P" + i;
      run.script.on(name + ".prepare", pages::add);
      for (String step : List.of("initialize", "canLeave", "canBeCovered", "load")) {
        if (random.nextInt(4) == 0) {
          run.script.answer(name + "." + step, page -> added(waits, new CompletableFuture<>()));
        }
      }
      Probe<?> from = pages.get(Math.max(0, pages.size() - 1 - random.nextInt(4)));
      if (random.nextInt(8) == 0 && from.act.canRun().get()) {
        stages.add(from.nest().reset(Named.class, name).toCompletableFuture());
      } else {
        Move move = Move.values()[random.nextInt(Move.values().length)];
        stages.add(request(move, from, name).toCompletableFuture());
      }
      if (!waits.isEmpty() && random.nextBoolean()) {
        var wait = waits.remove(random.nextInt(waits.size()));
        switch (random.nextInt(5)) {
          case 0 -> wait.cancel(false);
          case 1 -> wait.completeExceptionally(new IOException("broke"));
          default -> wait.complete(random.nextInt(4) > 0);
        }
      }
    }
    assertThat(run.app.thread().takeFailures()).allMatch(IOException.class::isInstance);
    run.app.close();
    assertThat(stages).allMatch(CompletableFuture::isDone);
    for (Probe<?> page : pages) {
      assertThat(run.script.log).containsOnlyOnce(page + ".destroy", page + ".scopeClosed");
    }
  }

  private static <T> T added(List<T> list, T item) {
    list.add(item);
    return item;
  }

  private static CompletionStage<?> request(Move move, Probe<?> from, String name) {
    return switch (move) {
      case PUSH -> from.navigator.push(Named.class, name);
      case REPLACE -> from.navigator.replace(Named.class, name);
      case RESET -> from.navigator.reset(Named.class, name);
      case BACK -> from.navigator.back();
      case BACK_TO_ROOT -> from.navigator.backToRoot();
      case MODAL -> from.navigator.pushModal(Named.class, name);
      case DIALOG -> from.dialogs.show(Named.class, name);
      case FINISH -> {
        from.finishWith(name);
        yield completedFuture(null);
      }
    };
  }

  private static final class Run {
    final Script script = new Script();
    final TestApp app = TestApp.start(script.app());
    final Map<String, Integer> completions = new HashMap<>();
    private final Map<String, Probe<?>> byName = new HashMap<>();

    /** The window's stack, and then each layer's. */
    private final List<List<String>> model = new ArrayList<>();

    Run() {
      model.add(new ArrayList<>(List.of("Home")));
      byName.put("Home", app.page(Home.class));
    }

    void perform(Action action) {
      List<String> stack = model.get(model.size() - 1);
      String top = stack.get(stack.size() - 1);
      boolean atRoot = model.size() == 1 && stack.size() == 1;
      Move move = atRoot && action.move == Move.FINISH ? Move.BACK : action.move;
      String name = "P" + completions.size();
      var waits = new ArrayList<CompletableFuture<Boolean>>();
      script.forgetSteps();
      for (String page : OPENING.contains(action.step) ? List.of(name) : List.of(top, name)) {
        script.answer(page + "." + action.step, probe -> trouble(action.trouble, waits));
      }
      completions.put(name, 0);
      request(move, byName.get(top), name)
          .whenComplete((value, failure) -> completions.merge(name, 1, Integer::sum))
          .exceptionally(failure -> null);
      while (!waits.isEmpty()) {
        var wait = waits.remove(0);
        switch (action.trouble) {
          case CANCELLED -> wait.cancel(false);
          case FAILS_LATER -> wait.completeExceptionally(new IOException("broke"));
          default -> wait.complete(true);
        }
      }
      if (!isStopped(move, action)) {
        apply(move, stack, name, atRoot);
      }
      check();
    }

    private static CompletionStage<?> trouble(
        Trouble trouble, List<CompletableFuture<Boolean>> waits) {
      return switch (trouble) {
        case NONE -> null;
        case REFUSES -> completedFuture(false);
        case THROWS -> throw new IllegalStateException("broke");
        case SLOW, FAILS_LATER, CANCELLED -> added(waits, new CompletableFuture<>());
      };
    }

    private static boolean isStopped(Move move, Action action) {
      boolean opens = !Set.of(Move.BACK, Move.BACK_TO_ROOT, Move.FINISH).contains(move);
      boolean closes = !Set.of(Move.PUSH, Move.MODAL, Move.DIALOG).contains(move);
      boolean bad = action.trouble != Trouble.NONE && action.trouble != Trouble.SLOW;
      return switch (action.step) {
        case "prepare" -> opens && action.trouble == Trouble.THROWS;
        case "initialize" -> opens && bad && action.trouble != Trouble.REFUSES;
        case "canLeave" -> closes && bad;
        case "canBeCovered" -> move == Move.PUSH && bad;
        default -> false;
      };
    }

    private void apply(Move move, List<String> stack, String name, boolean atRoot) {
      switch (move) {
        case PUSH -> stack.add(name);
        case REPLACE -> stack.set(stack.size() - 1, name);
        case RESET -> {
          stack.clear();
          stack.add(name);
        }
        case BACK, FINISH -> stack.subList(atRoot ? 1 : stack.size() - 1, stack.size()).clear();
        case BACK_TO_ROOT -> stack.subList(1, stack.size()).clear();
        case MODAL, DIALOG -> model.add(new ArrayList<>(List.of(name)));
      }
      model.removeIf(List::isEmpty);
    }

    private void check() {
      assertThat(app.pages()).hasSize(model.stream().mapToInt(List::size).sum());
      if (app.pages().contains(Named.class)) {
        byName.put(app.page(Named.class).name, app.page(Named.class));
      }
      for (List<String> stack : model) {
        assertThat(FlowTest.names(byName.get(stack.get(0)).navigator))
            .isEqualTo(String.join(" ", stack));
      }
    }
  }
}

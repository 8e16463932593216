package dev.buckler.viewmodel;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.command.Rerun;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CommandTest {
  private final SteppedUi ui = new SteppedUi();
  private final ViewModel model = new Orders();
  private final List<String> seen = new ArrayList<>();
  private final Map<String, CompletableFuture<String>> answers = new LinkedHashMap<>();
  private final AsyncCommand<String> search =
      model.asyncCommand(
          (String query) -> {
            answers.put(query, new CompletableFuture<>());
            return model.onUiThread(answers.get(query)).thenAccept(seen::add).thenRun(() -> {});
          });

  private static final class Orders extends ViewModel {}

  @AfterEach
  void uninstall() {
    ui.close();
  }

  @Test
  void runsOnlyWhileEveryConditionHolds() {
    var signedIn = new SimpleBooleanProperty(true);
    var online = new SimpleBooleanProperty(false);
    Command<String> send = model.<String>command(seen::add).when(signedIn).when(online);
    send.run("early");
    assertThat(send.canRun().get()).isFalse();
    online.set(true);
    assertThat(send.canRun().get()).isTrue();
    send.run("late");
    assertThat(seen).containsExactly("late");
  }

  @Test
  void runFromAnotherThreadHappensOnTheUiThread() {
    Command<Void> note = model.command(() -> seen.add("ui: " + ui.isCurrent()));
    SteppedUi.elsewhere(() -> note.run(null));
    ui.drain();
    assertThat(seen).containsExactly("ui: true");
  }

  @Test
  void plainFailureReachesTheErrorHandler() {
    model.command((String text) -> seen.add("" + Integer.parseInt(text))).run("x");
    assertThat(ui.places).containsExactly("A command of Orders");
  }

  @Test
  void asynchronousFailureReachesTheErrorHandlerAndTheCommandIsEnabledAgain() {
    var cause = new IOException("offline");
    search.run("a");
    assertThat(search.canRun().get()).isFalse();
    SteppedUi.elsewhere(() -> answers.get("a").completeExceptionally(cause));
    ui.drain();
    assertThat(ui.failures).containsExactly(cause);
    assertThat(search.failure().getValue()).isSameAs(cause);
    assertThat(search.canRun().get()).isTrue();
    search.run("b");
    assertThat(search.failure().getValue()).isNull();
  }

  @Test
  void actionThatThrowsBeforeReturningAStageFailsTheRun() {
    AsyncCommand<String> parse =
        model.asyncCommand(text -> CompletableFuture.completedFuture(Integer.parseInt(text)));
    parse.run("x");
    ui.drain();
    assertThat(ui.failures).singleElement().isInstanceOf(NumberFormatException.class);
    assertThat(parse.running().get()).isFalse();
  }

  @Test
  void expectedFailureGoesToItsOwnHandlerAndAnyOtherToTheApplications() {
    search.onFailure(IOException.class, failure -> seen.add(failure.getMessage()));
    search.run("a");
    answers.get("a").completeExceptionally(new IOException("offline"));
    search.run("b");
    answers.get("b").completeExceptionally(new ArithmeticException());
    ui.drain();
    assertThat(seen).containsExactly("offline");
    assertThat(ui.failures).singleElement().isInstanceOf(ArithmeticException.class);
  }

  @Test
  void cancellingIsNotAFailure() {
    search.run("a");
    search.cancel();
    ui.drain();
    assertThat(answers.get("a")).isCancelled();
    assertThat(search.running().get()).isFalse();
    assertThat(search.failure().getValue()).isNull();
    assertThat(ui.failures).isEmpty();
  }

  @Test
  void closingCancelsWorkAndALateResultTouchesNothing() {
    search.run("a");
    SteppedUi.elsewhere(() -> answers.get("a").complete("late"));
    model.close();
    ui.drain();
    assertThat(seen).isEmpty();
    assertThat(search.canRun().get()).isFalse();
    assertThat(ui.failures).isEmpty();
  }

  @Test
  void runningCommandDoesNotStartAgain() {
    search.run("a");
    search.run("b");
    answers.get("a").complete("A");
    assertThat(answers).containsOnlyKeys("a");
  }

  @Test
  void slowOldSearchNeverOverwritesANewerOne() {
    search.onRerun(Rerun.LATEST_WINS);
    var running = new ArrayList<Boolean>();
    search.running().addListener((value, before, now) -> running.add(now));
    search.run("old");
    SteppedUi.elsewhere(() -> answers.get("old").complete("old"));
    search.run("new");
    answers.get("new").complete("new");
    ui.drain();
    assertThat(seen).containsExactly("new");
    assertThat(running).containsExactly(true, false);
  }

  @Test
  void cancellingReachesWorkThatAContinuationStarted() {
    var second = new CompletableFuture<String>();
    AsyncCommand<Void> twoSteps =
        model.asyncCommand(
            () -> model.background(() -> 1).thenCompose(one -> model.onUiThread(second)));
    twoSteps.run(null);
    ui.finishBackgroundWork();
    twoSteps.cancel();
    assertThat(second).isCancelled();
  }

  @Test
  void queuedRunsTakeTurnsAndGoOnAfterAFailure() {
    search.onRerun(Rerun.QUEUE);
    List.of("a", "b", "c").forEach(search::run);
    assertThat(answers).containsOnlyKeys("a");
    answers.get("a").complete("A");
    answers.get("b").completeExceptionally(new IOException());
    answers.get("c").complete("C");
    assertThat(seen).containsExactly("A", "C");
    assertThat(ui.failures).hasSize(1);
  }

  @Test
  void debouncedCommandRunsOnceWithTheLastParameter() {
    search.debounce(ofMillis(200));
    search.run("a");
    ui.pass(ofMillis(150));
    search.run("ab");
    ui.pass(ofMillis(150));
    assertThat(answers).isEmpty();
    ui.pass(ofMillis(50));
    assertThat(answers).containsOnlyKeys("ab");
  }

  @Test
  void closingDropsADebouncedRequest() {
    search.debounce(ofMillis(200)).run("a");
    model.close();
    ui.pass(ofMillis(200));
    assertThat(answers).isEmpty();
  }

  @Test
  void floodOfProgressCostsTheUiThreadOneTask() {
    AsyncCommand<Integer> count =
        model.backgroundCommand(
            (steps, progress) -> {
              IntStream.rangeClosed(1, steps).forEach(i -> progress.report(i / (double) steps));
              return "counted " + steps;
            },
            seen::add);
    var shown = new ArrayList<Number>();
    count.progress().addListener((value, before, now) -> shown.add(now));
    count.run(10_000);
    ui.finishBackgroundWork();
    assertThat(shown).containsExactly(1.0);
    assertThat(seen).containsExactly("counted 10000");
  }

  @Test
  void cancellingInterruptsBackgroundWork() throws InterruptedException {
    var started = new CountDownLatch(1);
    var sawCancel = new CompletableFuture<Boolean>();
    AsyncCommand<Void> wait =
        model.backgroundCommand(
            (unused, progress) -> {
              started.countDown();
              try {
                return "timed out: " + new CountDownLatch(1).await(1, TimeUnit.MINUTES);
              } catch (InterruptedException e) {
                sawCancel.complete(progress.isCancelled());
                throw e;
              }
            },
            seen::add);
    wait.run(null);
    new Thread(ui.background.remove()).start();
    started.await();
    wait.cancel();
    assertThat(sawCancel).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(true);
    ui.drain();
    assertThat(ui.failures).isEmpty();
  }
}

package dev.buckler.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Lasting;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.testkit.Leaks;
import dev.buckler.viewmodel.form.Field;
import dev.buckler.viewmodel.form.Form;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.text.Phrase;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.SimpleStringProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest extends FlowTest {
  @Test
  void aPageOpensAndClosesInTheDocumentedOrder() {
    home.navigator.push(Named.class, "A").thenAccept(result -> script.log.add(result.get()));
    top().finishWith("the result");
    assertThat(String.join(" ", script.log))
        .isEqualTo(
            "Home.canBeCovered A.prepare A.initialize Home.disappearing A.appearing A.load"
                + " A.canLeave A.disappearing A.destroy A.scopeClosed Home.appearing the result");
  }

  @Test
  void aPageShowsAfterInitialisingAndIsBusyWhileItLoads() {
    var initializing = script.hold("A.initialize");
    var loading = script.hold("A.load");
    home.navigator.push(Named.class, "A");
    assertThat(stack()).isEqualTo("Home");
    assertThat(home.navigator.opening().get()).isTrue();
    initializing.complete(null);
    assertThat(stack()).isEqualTo("Home A");
    assertThat(home.navigator.opening().get()).isFalse();
    assertThat(top().busy().get()).isTrue();
    loading.complete(null);
    assertThat(top().busy().get()).isFalse();
  }

  @Test
  void closingAPageCancelsItsLoading() {
    var loading = script.hold("A.load");
    push(home, "A").navigator.back();
    assertThat(loading).isCancelled();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A.prepare", "A.initialize"})
  void ifAPageCannotBeInitialisedTheCallerGetsTheCauseAndTheHalfMadeScopeIsClosed(String step) {
    var failure = script.fail(step);
    var result = home.navigator.push(Named.class, "A").toCompletableFuture();
    assertThatThrownBy(result::join).hasCause(failure);
    assertThat(script.log).endsWith("A.destroy", "A.scopeClosed").doesNotContain("A.appearing");
    push(home, "B");
    assertThat(stack()).isEqualTo("Home B");
  }

  @Test
  void aFailureThatNobodyLooksAtGoesToTheErrorHandler() {
    var failure = script.fail("A.initialize");
    var slow = script.hold("B.initialize");
    app.get(Navigator.class).replace(Named.class, "A");
    home.navigator.push(Named.class, "B").thenAccept(result -> script.log.add("delivered"));
    slow.completeExceptionally(failure);
    home.navigator.push(Named.class, "A").thenAccept(result -> script.log.add("delivered"));
    assertThat(app.thread().takeFailures()).containsExactly(failure, failure, failure);
  }

  @Test
  void aFailureAfterItsCommandWasCancelledGoesToTheErrorHandler() {
    var initializing = script.hold("A.initialize");
    script.answer("Home.act", page -> page.navigator.push(Named.class, "A"));
    home.act.run(null);
    home.act.cancel();
    var failure = new IOException("late");
    initializing.completeExceptionally(failure);
    assertThat(app.thread().takeFailures()).containsExactly(failure);
  }

  @ParameterizedTest
  @ValueSource(strings = {"A.appearing", "A.load", "A.disappearing", "A.destroy", "A.scopeClosed"})
  void aLaterStepThatFailsIsReportedAndTheOthersStillRun(String step) {
    script.fail(step);
    var result = home.navigator.push(Named.class, "A");
    top().finishWith("kept");
    assertThat(result).isCompletedWithValue(Optional.of("kept"));
    assertThat(script.log).containsSubsequence("A.load", "A.destroy", "A.scopeClosed");
    assertThat(app.thread().takeFailures())
        .singleElement()
        .satisfies(failure -> assertThat(failure).hasStackTraceContaining(step + " broke"));
  }

  @Test
  void aPageThatFinishesWhileItInitialisesNeverShows() {
    script.on("A.initialize", page -> page.finishWith("known already"));
    assertThat(home.navigator.push(Named.class, "A"))
        .isCompletedWithValue(Optional.of("known already"));
    assertThat(script.log).doesNotContain("A.appearing", "Home.disappearing");
  }

  @Test
  void aPageCannotNavigateBeforeItShowsButCanRedirectAsItLoads() {
    script.answer("A.initialize", page -> page.navigator.push(Named.class, "B"));
    assertThatThrownBy(home.navigator.push(Named.class, "A").toCompletableFuture()::join)
        .hasRootCauseMessage(
            "Named cannot navigate before it shows. Navigate in load(), or call dismiss().");
    script.answer("C.load", page -> page.navigator.replace(Named.class, "Login"));
    push(home, "C");
    assertThat(stack()).isEqualTo("Home Login");
  }

  @Test
  void aSingletonKeepsItsStateButNotWhatOneVisitObserved() {
    var shared = new SimpleStringProperty("");
    script.on("Lasting.prepare", page -> page.watch(shared, page.input::set));
    home.navigator.push(Lasting.class);
    Lasting first = app.page(Lasting.class);
    shared.set("during the visit");
    first.navigator.back();
    shared.set("after it");
    home.navigator.push(Lasting.class);
    assertThat(app.page(Lasting.class)).isSameAs(first);
    assertThat(first.input.get()).isEqualTo("during the visit");
    assertThat(first.act.canRun().get()).isTrue();
  }

  @Test
  void aSingletonMovesTheStackThatItIsOnAndCanTakeItsOwnPlace() {
    Navigator content = home.nest();
    content.reset(Lasting.class);
    push(app.page(Lasting.class), "A");
    assertThat(names(content)).isEqualTo("Lasting A");
    assertThat(content.reset(Lasting.class)).isCompletedWithValue(true);
    assertThat(names(content)).isEqualTo("Lasting");
  }

  @Test
  void aSingletonCannotBeOpenTwice() {
    home.navigator.push(Lasting.class);
    Lasting open = app.page(Lasting.class);
    var again = push(open, "A").navigator.push(Lasting.class).toCompletableFuture();
    assertThatThrownBy(again::join)
        .hasRootCauseMessage(
            "Lasting is a singleton and is open already. Go back to it, or make it transient.");
    top().navigator.back();
    open.finishWith("still its visit");
    assertThat(stack()).isEqualTo("Home");
  }

  @Test
  void afterTenThousandPagesAreOpenedAndClosedNoneIsReachable() {
    var references = new ArrayList<WeakReference<?>>();
    var shared = new SimpleStringProperty();
    for (int i = 0; i < 10_000; i++) {
      switch (i % 3) {
        case 0 -> home.navigator.push(Named.class, "A");
        case 1 -> home.navigator.pushModal(Named.class, "A");
        default -> home.dialogs.show(Named.class, "A");
      }
      top().watch(shared, top().input::set);
      references.add(new WeakReference<>(top()));
      top().finishWith("done");
      script.log.clear();
    }
    references.forEach(Leaks::assertCollected);
  }

  @Test
  void aWindowDoesNotKeepThePageThatOpenedIt() {
    var opener = new WeakReference<>(push(home, "A"));
    script.answer(
        "A.act",
        page -> page.navigator.openWindow(Lasting.class).thenRun(() -> page.step("heard")));
    opener.get().act.run(null);
    opener.get().navigator.back();
    assertThat(app.pages()).contains(Lasting.class);
    Leaks.assertCollected(opener);
  }

  @Test
  void aSingletonsCheckThatEndedWithAVisitIsNoErrorOnTheNextAndIsMadeAgain() {
    Lasting page = app.get(Lasting.class);
    Form form = Form.of(page);
    var verdicts = new ArrayList<CompletableFuture<Optional<Phrase>>>();
    Field<String> name =
        form.field("Ada")
            .checkAsync(
                text -> {
                  verdicts.add(0, new CompletableFuture<>());
                  return verdicts.get(0);
                });
    home.navigator.push(Lasting.class);
    form.submit();
    app.back();

    home.navigator.push(Lasting.class);
    assertThat(name.error().getValue()).isNull();
    var again = form.submit();
    verdicts.get(0).complete(Optional.of(Phrase.of("Taken")));
    assertThat(again).isCompletedWithValue(false);
  }
}

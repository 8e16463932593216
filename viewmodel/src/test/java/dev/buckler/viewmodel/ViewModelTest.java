package dev.buckler.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.sandec.jmemorybuddy.JMemoryBuddy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ViewModelTest {
  private final SteppedUi ui = new SteppedUi();
  private final ViewModel model = new Blank();
  private final List<Object> seen = new ArrayList<>();

  private static final class Blank extends ViewModel {}

  @AfterEach
  void uninstall() {
    ui.close();
  }

  @Test
  void closingEndsWhatItOwnsNewestFirstAndOnce() {
    model.own(() -> seen.add("first"));
    model.adopt(new Blank()).own(() -> seen.add("child"));
    model.own(() -> seen.add("last"));
    model.close();
    model.close();
    assertThat(seen).containsExactly("last", "child", "first");
  }

  @Test
  void subscriptionThatThrowsIsReportedAndTheRestStillEnd() {
    model.own(() -> seen.add("ended"));
    model.own(
        () -> {
          throw new IllegalStateException("stuck");
        });
    model.close();
    assertThat(seen).containsExactly("ended");
    assertThat(ui.places).containsExactly("Ending a subscription of Blank");
  }

  @Test
  void observesOnTheUiThreadUntilClosed() {
    var source = new SimpleIntegerProperty();
    model.observe(source, value -> seen.add(ui.isCurrent() ? value : "wrong thread"));
    SteppedUi.elsewhere(() -> source.set(1));
    ui.drain();
    SteppedUi.elsewhere(() -> source.set(2));
    model.close();
    ui.drain();
    assertThat(seen).containsExactly(1);
  }

  @Test
  void closedViewModelIsNotReachableFromWhatItObserved() {
    var singleton = new SimpleBooleanProperty(true);
    JMemoryBuddy.memoryTest(
        checker -> {
          ViewModel page = model.adopt(new Blank());
          page.observe(singleton, value -> seen.add(page));
          page.command(() -> seen.add(page)).when(singleton);
          page.close();
          checker.assertCollectable(page);
          checker.setAsReferenced(singleton);
        });
  }

  @Test
  void backgroundResultArrivesOnTheUiThread() {
    model
        .background(ui::isCurrent)
        .thenAccept(wasUi -> seen.addAll(List.of(wasUi, ui.isCurrent())));
    ui.finishBackgroundWork();
    assertThat(seen).containsExactly(false, true);
  }

  @Test
  void failureAtTheEndOfADroppedChainIsReportedOnce() {
    var cause = new IOException("disk");
    model
        .background(
            () -> {
              throw cause;
            })
        .thenApply(String::valueOf)
        .thenAccept(seen::add);
    ui.finishBackgroundWork();
    assertThat(ui.failures).containsExactly(cause);
  }

  @Test
  void failureOfAContinuationIsReported() {
    model.background(() -> "x").thenApply(Integer::parseInt);
    ui.finishBackgroundWork();
    assertThat(ui.failures).singleElement().isInstanceOf(NumberFormatException.class);
  }

  @Test
  void failureOfAChainOnAStageThatHasCompletedAlreadyIsReported() {
    CompletionStage<String> failed = CompletableFuture.failedFuture(new IOException());
    CompletionStage<String> done = CompletableFuture.completedFuture("x");
    model.onUiThread(failed).thenApply(String::strip).thenAccept(seen::add);
    model.onUiThread(done).thenApply(Integer::parseInt);
    model.onUiThread(done).thenCompose(text -> failed);
    ui.drain();
    assertThat(ui.failures)
        .hasExactlyElementsOfTypes(
            IOException.class, NumberFormatException.class, IOException.class);
  }

  @Test
  void failureThatTheChainHandlesIsNotReported() {
    model
        .onUiThread(CompletableFuture.completedFuture(1))
        .thenCompose(one -> model.onUiThread(CompletableFuture.failedFuture(new IOException())))
        .exceptionally(failure -> seen.add("handled"));
    ui.drain();
    assertThat(seen).containsExactly("handled");
    assertThat(ui.failures).isEmpty();
  }

  @Test
  void workMustStartOnTheUiThread() {
    assertThatThrownBy(() -> SteppedUi.elsewhere(() -> model.background(() -> 1)))
        .hasMessageContaining("Work of Blank must start on the UI thread");
  }

  @Test
  void closedViewModelStartsNoWork() {
    model.close();
    model.background(() -> seen.add("ran"));
    ui.finishBackgroundWork();
    assertThat(seen).isEmpty();
  }
}

package dev.buckler.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.host.HostLifetime;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NavigatorTest extends FlowTest {
  @Test
  void replaceResetAndTheWaysBackChangeTheStack() {
    Named c = push(push(push(home, "A"), "B"), "C");
    c.navigator.replace(Named.class, "D");
    assertThat(stack()).isEqualTo("Home A B D");
    top().navigator.back();
    assertThat(stack()).isEqualTo("Home A B");
    top().navigator.backTo(Home.class);
    assertThat(stack()).isEqualTo("Home");
    push(push(home, "E"), "F").navigator.backToRoot();
    assertThat(stack()).isEqualTo("Home");
    push(home, "G").navigator.reset(Named.class, "H");
    assertThat(stack()).isEqualTo("H");
  }

  @Test
  void goingBackToWhereOneIsOrToNowhereDisturbsNoPage() {
    assertThat(home.navigator.back()).isCompletedWithValue(false);
    assertThat(home.navigator.backTo(Named.class)).isCompletedWithValue(false);
    assertThat(home.navigator.backToRoot()).isCompletedWithValue(true);
    assertThat(script.log).isEmpty();
  }

  @Test
  void titleCurrentPageAndCanGoBackAreObservable() {
    Navigator navigator = home.navigator;
    var titles = new ArrayList<String>();
    navigator.title().subscribe(title -> titles.add(title.in(Locale.ROOT)));
    Named page = push(home, "A");
    page.rename(Phrase.of("Renamed"));
    assertThat(navigator.canGoBack().get()).isTrue();
    assertThat(navigator.current().getValue()).isSameAs(page);
    page.navigator.back();
    assertThat(navigator.canGoBack().get()).isFalse();
    assertThat(titles).containsExactly("Home", "A", "Renamed", "Home");
  }

  @Test
  void aNullArgumentIsRefusedAtTheCall() {
    assertThatThrownBy(() -> home.navigator.push(Named.class, null))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("The argument for Named is null");
  }

  @Test
  void aDoubleClickOpensOnePageAndClosesOne() {
    Navigator outside = app.get(Navigator.class);
    List<Supplier<CompletionStage<Optional<String>>>> clicks =
        List.of(
            () -> home.navigator.push(Named.class, "A"),
            () -> outside.push(Named.class, "A"),
            () -> home.navigator.pushModal(Named.class, "A"),
            () -> home.navigator.openWindow(Named.class, "A"),
            () -> home.dialogs.show(Named.class, "A"));
    for (var click : clicks) {
      var initializing = script.hold("A.initialize");
      var first = click.get();
      assertThat(click.get()).isCompletedWithValue(Optional.empty());
      initializing.complete(null);
      assertThat(click.get()).isCompletedWithValue(Optional.empty());
      assertThat(app.pages()).containsExactly(Home.class, Named.class);
      top().finishWith("once");
      assertThat(first).isCompletedWithValue(Optional.of("once"));
    }
    Named b = push(push(home, "A"), "B");
    b.navigator.back();
    b.navigator.back();
    assertThat(stack()).isEqualTo("Home A");
  }

  @Test
  void aNavigationThatWaitsForItsPageGivesWayToANewerOne() {
    var slow = script.hold("Slow.initialize");
    var overtaken = home.navigator.push(Named.class, "Slow");
    home.navigator.push(Named.class, "Quick");
    assertThat(stack()).isEqualTo("Home Quick");
    assertThat(overtaken).isCompletedWithValue(Optional.empty());
    assertThat(slow).isCancelled();
    assertThat(script.log).containsOnlyOnce("Slow.scopeClosed");
  }

  @Test
  void backCancelsAPageThatIsInitialisingAndGoesNoFurther() {
    var slow = script.hold("Slow.initialize");
    Named a = push(home, "A");
    a.navigator.push(Named.class, "Slow");
    a.navigator.back();
    assertThat(slow).isCancelled();
    assertThat(stack()).isEqualTo("Home A");
  }

  @Test
  void aNavigationAskedForWhileAGuardIsDecidingIsDropped() {
    CompletableFuture<Boolean> guard = script.hold("A.canLeave");
    Named a = push(home, "A");
    a.navigator.back();
    assertThat(a.navigator.push(Named.class, "B")).isCompletedWithValue(Optional.empty());
    guard.complete(true);
    assertThat(stack()).isEqualTo("Home");
  }

  @Test
  void aResultIsEmptyOnBackOrClearButDoesNotCompleteBecauseThePageIsCovered() {
    Navigator outside = app.get(Navigator.class);
    var a = outside.push(Named.class, "A");
    var b = outside.push(Named.class, "B");
    assertThat(a).isNotDone();
    outside.back();
    assertThat(b).isCompletedWithValue(Optional.empty());
    assertThat(a).isNotDone();
    outside.reset(Home.class);
    assertThat(a).isCompletedWithValue(Optional.empty());
  }

  @Test
  void aResultNeverTouchesACallerThatHasClosed() {
    var touched = new AtomicBoolean();
    var result = home.navigator.push(Named.class, "A");
    result.thenRun(() -> touched.set(true));
    top().navigator.reset(Named.class, "B");
    home.dialogs.alert(Phrase.of("Late"), Phrase.of("")).thenRun(() -> touched.set(true));
    assertThat(result).isCancelled();
    assertThat(touched).isFalse();
    assertThat(app.isAsking()).isFalse();
  }

  @Test
  void cancellingTheCommandThatOpenedAPageLeavesThePageOpen() {
    script.answer("Home.act", page -> page.navigator.push(Named.class, "A"));
    home.act.run(null);
    assertThat(home.act.running().get()).isTrue();
    home.act.cancel();
    assertThat(stack()).isEqualTo("Home A");
    top().finishWith("unheard");
    assertThat(stack()).isEqualTo("Home");
  }

  @Test
  void anyThreadMayNavigateAndTheResultArrivesOnTheUiThread() {
    var onUiThread = new AtomicReference<Boolean>();
    CompletableFuture.runAsync(
            () ->
                home.navigator
                    .push(Named.class, "A")
                    .thenRun(() -> onUiThread.set(app.thread().isCurrent())))
        .join();
    assertThat(stack()).isEqualTo("Home");
    app.thread().settle();
    Named page = top();
    CompletableFuture.runAsync(() -> page.finishWith("from afar")).join();
    app.thread().settle();
    assertThat(onUiThread).hasValue(true);
  }

  @Test
  void aModalStackHasItsOwnPagesAndHidesThoseBelow() {
    var result = home.navigator.pushModal(Named.class, "A");
    Named first = top();
    Named second = push(first, "B");
    assertThat(stack()).isEqualTo("Home");
    assertThat(names(second.navigator)).isEqualTo("A B");
    first.finishWith("both");
    assertThat(result).isCompletedWithValue(Optional.of("both"));
    assertThat(script.log)
        .containsSubsequence("Home.disappearing", "A.appearing", "B.destroy", "A.destroy")
        .endsWith("Home.appearing");
  }

  @Test
  void nestedStacksAreSeparateAndFollowTheirPage() {
    Named shell = push(home, "Shell");
    Navigator left = shell.nest();
    Navigator right = shell.nest();
    left.reset(Named.class, "L");
    right.reset(Named.class, "R");
    push(top(), "R2");
    assertThat(List.of(stack(), names(left), names(right)))
        .containsExactly("Home Shell", "L", "R R2");
    script.log.clear();
    top().navigator.outer().push(Named.class, "Over");
    app.get(Navigator.class).backToRoot();
    assertThat(script.log)
        .containsSubsequence("R2.disappearing", "L.disappearing", "Shell.disappearing")
        .containsSubsequence("R2.destroy", "R.destroy", "L.destroy", "Shell.destroy");
  }

  @Test
  void eachWindowHasItsOwnNavigatorAndTheLastOneStopsTheApplication() {
    var stopped = app.get(HostLifetime.class).stopped().toCompletableFuture();
    Navigator main = app.get(Navigator.class);
    home.navigator.openWindow(Named.class, "Second");
    push(top(), "A");
    assertThat(names(main)).isEqualTo("Home");
    home.finishWith("closes the first window");
    assertThat(names(main)).isEqualTo("Second A");
    assertThat(stopped).isNotDone();
    app.closeWindow();
    app.thread().await(stopped::isDone);
    assertThat(script.log).endsWith("Second.scopeClosed");
  }
}

package dev.buckler.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.behaviour.Script.Home;
import dev.buckler.behaviour.Script.Named;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.navigation.Route;
import dev.buckler.viewmodel.text.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeaveGuardTest extends FlowTest {
  private static final Phrase SAVE = Phrase.of("Save");

  @Override
  AppBuilder describe() {
    return script.app().route(Route.at("home").page(Home.class));
  }

  @Test
  void aLeaveGuardIsAskedOnEveryWayOutClosingTheWindowIncluded() {
    script.refuse("A.canLeave");
    Named a = push(home, "A");
    List<Runnable> ways =
        List.of(
            a.navigator::back,
            a.navigator::backToRoot,
            () -> a.navigator.backTo(Home.class),
            () -> a.navigator.replace(Home.class),
            () -> a.navigator.reset(Home.class),
            () -> a.navigator.open("home"),
            () -> a.finishWith("refused"),
            () -> home.finishWith("from below"),
            app::closeWindow);
    for (Runnable way : ways) {
      script.log.clear();
      way.run();
      assertThat(script.log).containsExactly("A.canLeave");
      assertThat(stack()).isEqualTo("Home A");
    }
  }

  @Test
  void guardsOfCoveredNestedAndDialogPagesAreAskedBeforeAnyPageCloses() {
    home.nest().reset(Named.class, "Nested");
    push(home, "A");
    app.get(Dialogs.class).show(Named.class, "Dialog");
    script.refuse("Home.canLeave");
    script.log.clear();
    app.closeWindow();
    assertThat(script.log)
        .containsExactly("Dialog.canLeave", "A.canLeave", "Nested.canLeave", "Home.canLeave");
  }

  @Test
  void aPageCanRefuseToBeCovered() {
    script.refuse("Home.canBeCovered");
    assertThat(home.navigator.push(Named.class, "A")).isCompletedWithValue(Optional.empty());
    assertThat(script.log).containsExactly("Home.canBeCovered");
  }

  @Test
  void aGuardThatFailsKeepsThePageAndTellsTheCaller() {
    var failure = script.fail("A.canLeave");
    Named a = push(home, "A");
    assertThatThrownBy(a.navigator.back().toCompletableFuture()::join).hasCause(failure);
    a.finishWith("no caller");
    assertThat(app.thread().takeFailures()).containsExactly(failure);
    assertThat(stack()).isEqualTo("Home A");
  }

  @Test
  void aResultThatWasRefusedIsNotDeliveredByALaterBack() {
    script.answer("A.canLeave", page -> page.dialogs.confirm(SAVE, SAVE, SAVE));
    var result = home.navigator.push(Named.class, "A");
    Named a = top();
    a.finishWith("refused");
    a.finishWith("a double click");
    app.question().cancel();
    assertThat(app.isAsking()).isFalse();
    a.navigator.back();
    app.question().accept();
    assertThat(result).isCompletedWithValue(Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGuardCanSaveAndFinishWithAResult(boolean agrees) {
    script.answer(
        "A.canLeave",
        page ->
            page.dialogs
                .confirm(SAVE, SAVE, SAVE)
                .thenApply(
                    save -> {
                      script.forgetSteps();
                      page.finishWith("saved");
                      return agrees;
                    }));
    var result = home.navigator.push(Named.class, "A");
    app.back();
    app.question().accept();
    assertThat(result).isCompletedWithValue(Optional.of("saved"));
  }

  @Test
  void stoppingClosesThePagesTopFirstWithoutAsking() {
    script.answer("A.canLeave", page -> new CompletableFuture<>());
    push(home, "A").navigator.back();
    script.log.clear();
    app.close();
    assertThat(String.join(" ", script.log))
        .isEqualTo("A.disappearing A.destroy A.scopeClosed Home.destroy Home.scopeClosed");
  }
}

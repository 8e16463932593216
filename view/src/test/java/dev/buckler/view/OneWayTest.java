package dev.buckler.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.viewmodel.convert.Converters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class OneWayTest extends MountFixture {
  private final Model model = new Model();
  private final Label label = new Label();
  private final Label other = new Label();

  @Test
  void onceReadsTheModelOnceAndOneWayFollowsIt() {
    show(
        model,
        bind -> {
          bind.with(label).oneWay(Label::textProperty, vm -> vm.name);
          bind.with(other).once(Label::textProperty, vm -> vm.name.get());
        });
    Fx.run(() -> model.name.set("Bo"));
    assertThat(List.of(label.getText(), other.getText())).containsExactly("Bo", "Ada");
  }

  @Test
  void convertersFollowTheLocaleLive() {
    show(
        model,
        bind -> {
          bind.with(label).oneWay(Label::textProperty, vm -> vm.height, Converters.decimal());
          bind.with(other).once(Label::textProperty, vm -> 1000, Converters.integer());
        });
    assertThat(label.getText()).isEqualTo("1,234.5");
    Fx.run(() -> locale.set(Locale.GERMANY));
    assertThat(List.of(label.getText(), other.getText())).containsExactly("1.234,5", "1.000");
  }

  @Test
  void styleClassesPseudoClassesAndVisibilityFollowValues() {
    show(
        model,
        bind ->
            bind.with(label)
                .styleClass("active", vm -> vm.active)
                .styleClass(vm -> vm.name)
                .pseudoClass("on", vm -> vm.active)
                .shown(vm -> vm.name, Converters.nonEmpty()));
    assertThat(label.getStyleClass()).containsExactly("label", "active", "Ada");
    assertThat(label.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("on"));
    Fx.run(() -> model.active.set(false));
    Fx.run(() -> model.name.set(null));
    assertThat(label.getStyleClass()).containsExactly("label");
    assertThat(label.getPseudoClassStates()).doesNotContain(PseudoClass.getPseudoClass("on"));
    assertThat(label.isVisible() || label.isManaged()).isFalse();
  }

  @Test
  void converterThatThrowsIsReportedWithControlAndViewAndOthersGoOn() {
    label.setId("initial");
    show(
        model,
        bind -> {
          bind.with(label).oneWay(Label::textProperty, vm -> vm.name, name -> name.substring(2));
          bind.with(other).oneWay(Label::textProperty, vm -> vm.name);
        });
    Fx.run(() -> model.name.set("B"));
    assertThat(failures.remove(0)).startsWith("Label#initial in a view of MountFixture: ");
    assertThat(label.getText()).isNull();
    assertThat(other.getText()).isEqualTo("B");
    Fx.run(() -> model.name.set("Cleo"));
    assertThat(label.getText()).isEqualTo("eo");
  }

  @Test
  void listenerThatThrowsIsReportedWithControlAndView() {
    show(model, bind -> bind.with(label).oneWay(Label::textProperty, vm -> vm.name));
    label
        .textProperty()
        .addListener(
            (text, before, now) -> {
              throw new IllegalStateException("no " + now);
            });
    Fx.run(() -> model.name.set("Bo"));
    assertThat(failures.remove(0)).isEqualTo("Label in a view of MountFixture: no Bo");
  }

  @Test
  void listenersFailureStaysWithItsControlWhileAnotherIsWritten() {
    label.setId("first");
    other.setId("second");
    show(
        model,
        bind -> {
          bind.with(label).oneWay(Label::textProperty, vm -> vm.name);
          bind.with(other).oneWay(Label::textProperty, vm -> vm.age, age -> "age " + age);
        });
    ChangeListener<String> refusing =
        (text, before, now) -> {
          throw new IllegalStateException("no " + now);
        };
    label.textProperty().addListener(refusing);
    label.textProperty().addListener((text, before, now) -> model.age.set(7));
    other.textProperty().addListener(refusing);
    Fx.run(() -> model.name.set("Bo"));
    assertThat(failures)
        .containsExactlyInAnyOrder(
            "Label#first in a view of MountFixture: no Bo",
            "Label#second in a view of MountFixture: no age 7");
    failures.clear();
  }

  @Test
  void changesFromAnotherThreadArriveOnTheUiThreadInOrder() {
    var shown = new ArrayList<Integer>();
    show(model, bind -> bind.with(label).oneWay(Label::textProperty, vm -> vm.age, n -> "" + n));
    label
        .textProperty()
        .addListener(
            (text, before, now) ->
                shown.add(Platform.isFxApplicationThread() ? Integer.parseInt(now) : null));
    IntStream.rangeClosed(100, 200_000).forEach(model.age::set);
    Fx.await(() -> label.getText().equals("200000"));
    assertThat(shown).doesNotContainNull().isSorted();
  }

  @Test
  void floodOfChangesCostsTheUiThreadOneUpdate() {
    var updates = new AtomicInteger();
    show(
        model,
        bind ->
            bind.with(label)
                .oneWay(
                    Label::textProperty, vm -> vm.age, n -> n + "/" + updates.getAndIncrement()));
    Fx.run(
        () ->
            CompletableFuture.runAsync(() -> IntStream.range(0, 100_000).forEach(model.age::set))
                .join());
    assertThat(label.getText()).isEqualTo("99999/1");
  }

  @Test
  void olderChangeFromAnotherThreadDoesNotOverwriteANewerOne() {
    show(model, bind -> bind.with(label).oneWay(Label::textProperty, vm -> vm.name));
    Fx.run(
        () -> {
          CompletableFuture.runAsync(() -> model.name.set("older")).join();
          model.name.set("newer");
        });
    assertThat(label.getText()).isEqualTo("newer");
  }

  @Test
  void alreadyBoundTargetIsRefusedWhereItIsDeclared() {
    label.textProperty().bind(other.textProperty());
    assertThatThrownBy(
            () -> show(model, bind -> bind.with(label).oneWay(Label::textProperty, vm -> vm.name)))
        .hasMessage("The text of Label is already bound with Property.bind, so it cannot be set");
  }
}

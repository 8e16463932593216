package dev.buckler.behaviour;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.buckler.viewmodel.command.AsyncCommand;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A page that takes each of its steps from a {@link Script}. */
abstract class Probe<A> extends PageViewModel<A, String> {
  final Script script;
  final Navigator navigator;
  final Dialogs dialogs;
  final StringProperty input = new SimpleStringProperty("");
  final ObjectProperty<Navigator> nested = new SimpleObjectProperty<>();
  final AsyncCommand<Void> act = asyncCommand(() -> take("act", completedFuture(true)));
  final Command<Void> enter = command(() -> step("enter"));
  final Command<Void> shortcut = command(() -> step("shortcut"));
  final Command<String> pick = command(this::step);
  String name;

  Probe(String name, Script script, Navigator navigator, Dialogs dialogs) {
    this.name = name;
    this.script = script;
    this.navigator = navigator;
    this.dialogs = dialogs;
  }

  final void finishWith(String result) {
    finish(result);
  }

  final void rename(Phrase title) {
    setTitle(title);
  }

  final <T> void watch(ObservableValue<T> value, Consumer<T> listener) {
    observe(value, listener);
  }

  final Navigator nest() {
    nested.set(navigator.nested());
    return nested.get();
  }

  final void step(String step) {
    script.take(this, step);
  }

  @SuppressWarnings("unchecked")
  private <T> CompletionStage<T> take(String step, CompletionStage<T> otherwise) {
    return Objects.requireNonNullElse((CompletionStage<T>) script.take(this, step), otherwise);
  }

  @Override
  protected void prepare(A argument) {
    if (argument != null) {
      name = argument.toString();
    }
    setTitle(name);
    step("prepare");
  }

  @Override
  protected CompletionStage<?> initialize() {
    return take("initialize", super.initialize());
  }

  @Override
  protected void appearing() {
    step("appearing");
  }

  @Override
  protected CompletionStage<?> load() {
    return take("load", super.load());
  }

  @Override
  protected CompletionStage<Boolean> canLeave() {
    return take("canLeave", super.canLeave());
  }

  @Override
  protected CompletionStage<Boolean> canBeCovered() {
    return take("canBeCovered", super.canBeCovered());
  }

  @Override
  protected void disappearing() {
    step("disappearing");
  }

  @Override
  protected void destroy() {
    step("destroy");
  }

  @Override
  public String toString() {
    return name;
  }
}

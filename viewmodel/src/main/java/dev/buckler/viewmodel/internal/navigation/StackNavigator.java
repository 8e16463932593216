package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Puts what one caller asks of a stack into the terms of a {@link StackChange}. */
final class StackNavigator implements Navigator {
  private final Supplier<Caller> who;
  private final boolean animated;

  StackNavigator(Supplier<Caller> who, boolean animated) {
    this.who = who;
    this.animated = animated;
  }

  Caller caller() {
    return who.get();
  }

  @Override
  public <R> CompletionStage<Optional<R>> push(Class<? extends PageViewModel<Void, R>> page) {
    return push(PageRequest.of(page));
  }

  @Override
  public <A, R> CompletionStage<Optional<R>> push(
      Class<? extends PageViewModel<A, R>> page, A argument) {
    return push(PageRequest.of(page, argument));
  }

  private <R> CompletionStage<Optional<R>> push(PageRequest request) {
    return Caller.askForResult(
        who,
        request,
        caller -> {
          OpenPage top = caller.stack.top();
          boolean repeat = top != null && top != caller.page && request.repeats(top.request);
          return mayMove(caller) && !repeat
              ? new StackChange(caller.stack, caller.stack.pages.size(), List.of(request), animated)
              : null;
        });
  }

  @Override
  public <R> CompletionStage<Optional<R>> pushModal(Class<? extends PageViewModel<Void, R>> page) {
    return Caller.askForStack(who, Placement.MODAL, PageRequest.of(page), animated);
  }

  @Override
  public <A, R> CompletionStage<Optional<R>> pushModal(
      Class<? extends PageViewModel<A, R>> page, A argument) {
    return Caller.askForStack(who, Placement.MODAL, PageRequest.of(page, argument), animated);
  }

  @Override
  public <R> CompletionStage<Optional<R>> openWindow(Class<? extends PageViewModel<Void, R>> page) {
    return Caller.askForStack(who, Placement.WINDOW, PageRequest.of(page), false);
  }

  @Override
  public <A, R> CompletionStage<Optional<R>> openWindow(
      Class<? extends PageViewModel<A, R>> page, A argument) {
    return Caller.askForStack(who, Placement.WINDOW, PageRequest.of(page, argument), false);
  }

  @Override
  public CompletionStage<Boolean> replace(Class<? extends PageViewModel<Void, ?>> page) {
    return replace(PageRequest.of(page));
  }

  @Override
  public <A> CompletionStage<Boolean> replace(
      Class<? extends PageViewModel<A, ?>> page, A argument) {
    return replace(PageRequest.of(page, argument));
  }

  private CompletionStage<Boolean> replace(PageRequest request) {
    return change(stack -> keep(stack, Math.max(0, stack.pages.size() - 1), List.of(request)));
  }

  @Override
  public CompletionStage<Boolean> reset(Class<? extends PageViewModel<Void, ?>> page) {
    return reset(PageRequest.of(page));
  }

  @Override
  public <A> CompletionStage<Boolean> reset(Class<? extends PageViewModel<A, ?>> page, A argument) {
    return reset(PageRequest.of(page, argument));
  }

  private CompletionStage<Boolean> reset(PageRequest request) {
    return change(stack -> keep(stack, 0, List.of(request)));
  }

  @Override
  public CompletionStage<Boolean> open(String link) {
    requireNonNull(link, "link");
    return change(stack -> keep(stack, 0, stack.navigation.routes.resolve(link)));
  }

  @Override
  public CompletionStage<Boolean> back() {
    return change(
        stack -> {
          int size = stack.pages.size();
          if (size > 0 && stack.state.opening.get()) {
            return keep(stack, size, List.of());
          }
          return stack.canGoBack() ? keep(stack, size - 1, List.of()) : null;
        });
  }

  @Override
  public CompletionStage<Boolean> backTo(Class<? extends PageViewModel<?, ?>> page) {
    requireNonNull(page, "page");
    return change(
        stack -> {
          int kept = stack.pages.size();
          while (kept > 0 && !page.isInstance(stack.pages.get(kept - 1).model())) {
            kept--;
          }
          return kept == 0 ? null : keep(stack, kept, List.of());
        });
  }

  @Override
  public CompletionStage<Boolean> backToRoot() {
    return change(stack -> stack.pages.isEmpty() ? null : keep(stack, 1, List.of()));
  }

  private StackChange keep(PageStack stack, int kept, List<PageRequest> opening) {
    return new StackChange(stack, kept, opening, animated);
  }

  private CompletionStage<Boolean> change(Function<PageStack, @Nullable StackChange> plan) {
    var outcome = new CompletableFuture<Boolean>();
    return Caller.ask(
        who,
        outcome,
        caller -> {
          StackChange change = mayMove(caller) ? plan.apply(caller.stack) : null;
          if (change == null) {
            outcome.complete(false);
          } else {
            change.runFor(caller, outcome);
          }
        });
  }

  /** Only the top page moves its stack, so the second click of a double click moves nothing. */
  private static boolean mayMove(Caller caller) {
    if (caller.isGone()) {
      return false;
    }
    OpenPage page = caller.pageOnStack();
    if (page != null && caller.stack.pages.lastIndexOf(page) < 0) {
      throw new IllegalStateException(
          page.request.type.getSimpleName()
              + " cannot navigate before it shows. Navigate in load(), or call dismiss().");
    }
    return page == null || page == caller.stack.top();
  }

  @Override
  public Navigator withoutTransition() {
    return new StackNavigator(who, false);
  }

  @Override
  public Navigator nested() {
    OpenPage page = caller().page;
    if (page == null || page.isClosed()) {
      throw new IllegalStateException(
          "Only an open page can have a nested stack. A singleton creates it in prepare().");
    }
    return new StackNavigator(
        new Caller(page.stack.addInner(Placement.NESTED, page), page), animated);
  }

  @Override
  public Navigator outer() {
    return new StackNavigator(
        () -> {
          Caller caller = caller();
          PageStack around = caller.stack.parent();
          return around == null ? caller : new Caller(around, caller.page);
        },
        animated);
  }

  @Override
  public ObservableList<PageViewModel<?, ?>> stack() {
    return caller().stack.state.stack;
  }

  @Override
  public ObservableValue<@Nullable PageViewModel<?, ?>> current() {
    return caller().stack.state.current.getReadOnlyProperty();
  }

  @Override
  public ObservableValue<Phrase> title() {
    return caller().stack.state.title.getReadOnlyProperty();
  }

  @Override
  public ObservableBooleanValue canGoBack() {
    return caller().stack.state.canGoBack.getReadOnlyProperty();
  }

  @Override
  public ObservableBooleanValue opening() {
    return caller().stack.state.opening.getReadOnlyProperty();
  }
}

package dev.buckler.viewmodel.internal.navigation;

import dev.buckler.viewmodel.internal.Failures;
import dev.buckler.viewmodel.internal.Life;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.internal.WatchedStage;
import dev.buckler.viewmodel.navigation.PageViewModel;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Who asks for a navigation or a dialog, and of which stack. A service has no page. */
final class Caller implements Supplier<Caller> {
  final PageStack stack;
  final @Nullable OpenPage page;

  Caller(PageStack stack, @Nullable OpenPage page) {
    this.stack = stack;
    this.page = page;
  }

  /** Runs {@code request} in its turn, and gives the caller its {@code outcome} as a safe stage. */
  static <T> CompletionStage<T> ask(
      Supplier<Caller> who, CompletableFuture<T> outcome, Consumer<Caller> request) {
    Caller caller = who.get();
    UiContext ui = caller.stack.navigation.ui;
    if (!ui.thread().isCurrent()) {
      var relayed = new WatchedStage<T>(ui, "Navigation");
      ui.thread().execute(() -> relay(ask(who, outcome, request), relayed));
      return relayed;
    }
    CompletionStage<T> stage = caller.watch(outcome);
    caller.stack.navigation.turns.run(
        () -> {
          try {
            request.accept(caller);
          } catch (RuntimeException | Error failure) {
            caller.fail(outcome, failure);
          }
        });
    return stage;
  }

  /** Asks for a page on a stack of its own, and gives its result. */
  static <R> CompletionStage<Optional<R>> askForStack(
      Supplier<Caller> who, Placement placement, PageRequest request, boolean animated) {
    return askForResult(who, request, caller -> caller.startStack(placement, request, animated));
  }

  /** Asks for a page, and gives its result. {@code change} is null if the request is dropped. */
  @SuppressWarnings("unchecked") // a page of PageViewModel<?, R> can only finish with an R
  static <R> CompletionStage<Optional<R>> askForResult(
      Supplier<Caller> who, PageRequest request, Function<Caller, @Nullable StackChange> change) {
    CompletionStage<?> result =
        ask(who, request.result, caller -> caller.open(request, change.apply(caller)));
    return (CompletionStage<Optional<R>>) result;
  }

  static <T> void relay(CompletionStage<? extends T> from, CompletableFuture<T> to) {
    var unused =
        from.handle(
            (value, failure) ->
                failure == null
                    ? to.complete(value)
                    : to.completeExceptionally(Failures.unwrap(failure)));
  }

  @Override
  public Caller get() {
    return this;
  }

  boolean isGone() {
    return stack.isClosed() || (page != null && page.isClosed());
  }

  /** Fails {@code outcome}. If it has been cancelled, only the error handler is left to tell. */
  void fail(CompletableFuture<?> outcome, Throwable failure) {
    if (!outcome.completeExceptionally(failure)) {
      stack.navigation.ui.report("Navigation", failure);
    }
  }

  /** The page of this stack that the caller is, or is inside of. */
  @Nullable OpenPage pageOnStack() {
    OpenPage at = page;
    while (at != null && at.stack != stack) {
      at = at.stack.owner;
    }
    return at;
  }

  private <T> CompletionStage<T> watch(CompletableFuture<T> outcome) {
    PageViewModel<?, ?> model = page == null ? null : page.modelIfCreated();
    if (page != null && page.isClosed()) {
      outcome.cancel(false);
    } else if (model != null) {
      return Life.of(model).work().onUiThread(outcome);
    } else if (page != null) {
      page.cancelOnClose(outcome);
    }
    var stage = new WatchedStage<T>(stack.navigation.ui, "Navigation");
    relay(outcome, stage);
    return stage;
  }

  private void open(PageRequest request, @Nullable StackChange change) {
    if (change == null) {
      request.result.complete(Optional.empty());
      return;
    }
    // The page may outlive the caller, so this must hold nothing that leads back to it.
    UiContext ui = stack.navigation.ui;
    var unused =
        change.outcome.whenComplete(
            (opened, failure) -> {
              if (failure != null && !request.result.completeExceptionally(failure)) {
                ui.report("Opening " + request.type.getSimpleName(), failure);
              } else if (failure == null && !opened) {
                request.result.complete(Optional.empty());
              }
            });
    change.run();
  }

  private @Nullable StackChange startStack(
      Placement placement, PageRequest request, boolean animated) {
    if (isGone() || stack.navigation.isStopped() || isRepeat(placement, request)) {
      return null;
    }
    PageStack started =
        placement == Placement.WINDOW
            ? stack.navigation.addWindow()
            : (page == null ? stack : page.stack).addInner(placement, page);
    return new StackChange(started, 0, List.of(request), animated);
  }

  private boolean isRepeat(Placement placement, PageRequest request) {
    List<PageStack> siblings =
        placement == Placement.WINDOW
            ? stack.navigation.windows()
            : (page == null ? stack : page.stack).inner();
    for (PageStack sibling : siblings) {
      if (sibling.placement() == placement && sibling.startsWith(request)) {
        sibling.bringToFront();
        return true;
      }
    }
    return false;
  }
}

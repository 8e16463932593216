package dev.buckler.viewmodel.internal.navigation;

import dev.buckler.viewmodel.internal.Failures;
import dev.buckler.viewmodel.internal.navigation.StackDisplay.Motion;
import dev.buckler.viewmodel.navigation.PageViewModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One navigation. Every way in or out is the same change: keep some pages of a stack, close the
 * rest, and open others on top. It asks the guards, gets the new pages ready out of sight, and only
 * then touches the stack, so that a refusal or a failure leaves nothing to repair.
 */
final class StackChange implements Runnable {
  /** Whether the change took place. */
  final CompletableFuture<Boolean> outcome = new CompletableFuture<>();

  /** The new pages so far, which are not on the stack yet. */
  final List<OpenPage> opened = new ArrayList<>();

  private final PageStack stack;
  private final int kept;
  private final List<PageRequest> requests;
  private final boolean animated;
  private final Queue<OpenPage> unasked = new ArrayDeque<>();
  private final List<Runnable> afterwards = new ArrayList<>();
  private @Nullable OpenPage asking;
  private boolean covering;
  private boolean disturbed;
  private boolean over;

  StackChange(PageStack stack, int kept, List<PageRequest> requests, boolean animated) {
    this.stack = stack;
    this.kept = kept;
    this.requests = requests;
    this.animated = animated;
  }

  boolean isAsking() {
    return asking != null;
  }

  boolean opens(PageRequest request) {
    return !requests.isEmpty() && request.repeats(requests.get(requests.size() - 1));
  }

  void afterwards(Runnable task) {
    afterwards.add(task);
  }

  void runFor(Caller caller, CompletableFuture<Boolean> callersOutcome) {
    var unused =
        outcome.whenComplete(
            (changed, failure) -> {
              if (failure == null) {
                callersOutcome.complete(changed);
              } else {
                caller.fail(callersOutcome, failure);
              }
            });
    run();
  }

  @Override
  public void run() {
    StackChange earlier = stack.underWay;
    if (stack.isClosed() || (earlier != null && (earlier.isAsking() || repeats(earlier)))) {
      outcome.complete(false);
      return;
    }
    if (earlier != null) {
      earlier.abandon(null);
    }
    stack.underWay = this;
    try {
      findGuards();
      advance();
    } catch (RuntimeException | Error failure) {
      end(failure);
    }
  }

  /** Ends this change with the stack as it was. */
  void giveUp() {
    end(null);
  }

  private boolean repeats(StackChange earlier) {
    return kept == earlier.kept
        && !requests.isEmpty()
        && earlier.opens(requests.get(requests.size() - 1));
  }

  private void findGuards() {
    covering = kept == stack.pages.size() && !requests.isEmpty();
    if (kept == 0 && requests.isEmpty()) {
      for (PageStack layer : stack.ownedBy(null)) {
        unasked.addAll(layer.pagesFrom(0));
      }
    }
    unasked.addAll(stack.pagesFrom(covering ? Math.max(0, kept - 1) : kept));
    if (!unasked.isEmpty()) {
      stack.display().commitInput();
    }
  }

  /** Takes steps until one has to be waited for. */
  private void advance() {
    for (OpenPage page; (page = unasked.poll()) != null; ) {
      if (hasSay(page) && !agreesAtOnce(page)) {
        return;
      }
    }
    while (opened.size() < requests.size()) {
      if (!opensAtOnce(requests.get(opened.size()))) {
        return;
      }
    }
    commit();
  }

  private boolean hasSay(OpenPage page) {
    return covering ? page.isShowing() : page.stack.pages.lastIndexOf(page) >= 0;
  }

  private boolean agreesAtOnce(OpenPage page) {
    if (page.askedBy != null) {
      giveUp(); // by a change of another stack, which has its question on the screen
      return false;
    }
    CompletionStage<Boolean> answer = page.lifecycle().guard(!covering);
    if (answer == PageLifecycle.YES) {
      return true;
    }
    asking = page;
    page.askedBy = this;
    await(
        page.<Boolean>follow(answer),
        agreed -> {
          stopAsking();
          if (Boolean.TRUE.equals(agreed)) {
            advance();
          } else {
            giveUp();
          }
        });
    return false;
  }

  private void stopAsking() {
    if (asking != null) {
      asking.askedBy = null;
      asking = null;
    }
  }

  private boolean opensAtOnce(PageRequest request) {
    var page = new OpenPage(stack, request);
    opened.add(page);
    PageViewModel<?, ?> model = page.create();
    OpenPage earlierVisit = PageLifecycle.of(model).visit;
    if (earlierVisit != null && stack.pagesFrom(kept).contains(earlierVisit)) {
      disturbed = true;
      stack.closeFrom(kept); // a singleton takes its own place, and has one visit at a time
    }
    page.prepare(model);
    CompletionStage<?> initializing = page.lifecycle().initialize();
    if (initializing == PageLifecycle.YES && !page.ending.isWanted()) {
      page.build();
      return true;
    }
    stack.state.opening.set(true);
    await(
        page.lifecycle().whileBusy(page.follow(initializing)),
        unused -> {
          if (!page.ending.isWanted()) { // otherwise its finish is waiting its turn, and ends this
            page.build();
            advance();
          }
        });
    return false;
  }

  private <T> void await(CompletionStage<T> stage, Consumer<T> then) {
    var unused =
        stage.handle(
            (value, failure) -> {
              stack.navigation.turns.resume(() -> resume(value, failure, then));
              return null;
            });
  }

  private <T> void resume(T value, @Nullable Throwable failure, Consumer<T> then) {
    if (over) {
      return;
    }
    try {
      if (failure == null) {
        then.accept(value);
      } else {
        end(failure);
      }
    } catch (RuntimeException | Error thrown) {
      end(thrown);
    }
  }

  private void commit() {
    if (kept == 0 && opened.isEmpty() && stack.placement() != Placement.NESTED) {
      conclude();
      stack.close();
    } else if (opened.isEmpty() && kept == stack.pages.size()) {
      conclude();
    } else {
      OpenPage next =
          opened.isEmpty()
              ? (kept == 0 ? null : stack.pages.get(kept - 1))
              : opened.get(opened.size() - 1);
      disturbed = true;
      stack.disappear();
      stack.display().show(next, motion());
      conclude();
      stack.coverWindow();
      stack.closeFrom(kept);
      stack.pages.addAll(opened);
      stack.state.show(stack);
      stack.appear();
    }
    announce(true, null);
  }

  private Motion motion() {
    if (!animated) {
      return Motion.NONE;
    }
    return requests.isEmpty() ? Motion.BACKWARD : Motion.FORWARD;
  }

  private void end(@Nullable Throwable failure) {
    abandon(failure);
    stack.closeIfEmpty();
  }

  private void abandon(@Nullable Throwable failure) {
    Throwable cause =
        failure == null || Failures.isCancellation(failure) ? null : Failures.unwrap(failure);
    if (!over) {
      conclude();
      for (int i = opened.size() - 1; i >= 0; i--) {
        opened.get(i).close();
        if (cause == null) {
          opened.get(i).deliverResult();
        }
      }
      if (disturbed && !stack.isClosed()) {
        restore();
      }
    }
    announce(false, cause);
  }

  /** For when showing the new page failed, or a singleton's earlier visit has ended. */
  private void restore() {
    stack.state.show(stack);
    stack.display().show(stack.top(), Motion.NONE);
    stack.appear();
  }

  private void conclude() {
    over = true;
    stopAsking();
    stack.underWay = null;
    stack.state.opening.set(false);
  }

  private void announce(boolean changed, @Nullable Throwable failure) {
    Turns turns = stack.navigation.turns;
    turns.run(
        () -> {
          if (failure == null) {
            outcome.complete(changed);
          } else {
            outcome.completeExceptionally(failure);
          }
        });
    for (Runnable task : afterwards) {
      turns.run(task);
    }
  }
}

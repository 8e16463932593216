package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.internal.Life;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.ViewModelSource.PageScope;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** One visit to a page: its scope, view model and view, and the steps that make and end them. */
public final class OpenPage {
  final PageStack stack;
  final PageRequest request;
  final Ending ending = new Ending();
  private final Caller caller;
  private @Nullable PageScope scope;
  private @Nullable PageViewModel<?, ?> model;
  private Subscription view = Subscription.EMPTY;
  private Subscription askedByConstructor = Subscription.EMPTY;
  private boolean showing;
  private boolean loaded;
  private boolean closed;

  /** The change that is waiting for this page's leave guard. */
  @Nullable StackChange askedBy;

  OpenPage(PageStack stack, PageRequest request) {
    this.stack = stack;
    this.request = request;
    caller = new Caller(stack, this);
  }

  public PageViewModel<?, ?> model() {
    return requireNonNull(model);
  }

  public PageScope scope() {
    return requireNonNull(scope);
  }

  public Navigator navigator() {
    return new StackNavigator(caller, true);
  }

  @Nullable PageViewModel<?, ?> modelIfCreated() {
    return model;
  }

  PageLifecycle lifecycle() {
    return PageLifecycle.of(model());
  }

  boolean isShowing() {
    return showing;
  }

  boolean isClosed() {
    return closed;
  }

  /** Opens the scope and gets the view model, which may be a singleton that is open already. */
  PageViewModel<?, ?> create() {
    scope =
        request.type == QuestionViewModel.class
            ? type -> new QuestionViewModel()
            : stack.navigation.source.open(navigator(), new StackDialogs(caller));
    return requireNonNull(scope.viewModel(request.type), "The source gave no view model");
  }

  void prepare(PageViewModel<?, ?> created) {
    Life life = Life.of(created);
    if (life.isClosed() || PageLifecycle.of(created).visit != null) {
      throw new IllegalStateException(
          request.type.getSimpleName()
              + (life.isClosed()
                  ? " has been closed. If it is a singleton, its source must say that it keeps it."
                  : " is a singleton and is open already. Go back to it, or make it transient."));
    }
    model = created;
    lifecycle().visit = this;
    life.attach(stack.navigation.ui);
    life.beginVisit();
    lifecycle().prepare(request.argument);
  }

  void build() {
    view = stack.display().build(this);
  }

  void cancelOnClose(CompletableFuture<?> outcome) {
    askedByConstructor = askedByConstructor.and(() -> outcome.cancel(false));
  }

  /** Brings a step's stage to the UI thread, or cancels it if the page closes first. */
  <T> CompletionStage<T> follow(CompletionStage<? extends T> stage) {
    requireNonNull(stage, "A step of the page returned null instead of a stage");
    return Life.of(model()).work().onUiThread(stage);
  }

  void appear() {
    if (showing || !stack.isInSight()) {
      return;
    }
    showing = true;
    attempt(Step.APPEARING);
    for (PageStack nested : stack.ownedBy(this)) {
      nested.appear();
    }
    if (!loaded) {
      loaded = true;
      attempt(Step.LOAD);
    }
  }

  void disappear() {
    if (showing) {
      showing = false;
      for (PageStack nested : stack.ownedBy(this)) {
        if (nested.placement() == Placement.NESTED) {
          nested.disappear();
        }
      }
      attempt(Step.DISAPPEARING);
    }
  }

  /** Undoes every step that was taken, also those after one that fails. */
  void close() {
    if (closed) {
      return;
    }
    closed = true;
    disappear();
    for (PageStack inner : stack.ownedBy(this)) {
      inner.close();
    }
    askedByConstructor.unsubscribe();
    if (model != null) {
      Life.of(model).cancelWork();
      attempt(Step.UNBIND);
      attempt(Step.DESTROY);
      attempt(Step.END_VISIT);
    }
    if (scope != null) {
      attempt(Step.CLOSE_SCOPE);
    }
    // A service that has kept this page's navigator must not keep the page.
    model = null;
    scope = null;
    view = Subscription.EMPTY;
    askedByConstructor = Subscription.EMPTY;
  }

  /** Delivers the result once the navigation is over, when a caller closed by it has gone. */
  void deliverResult() {
    Optional<?> value = ending.result();
    stack.navigation.turns.run(() -> request.result.complete(value));
  }

  private void attempt(Step step) {
    try {
      switch (step) {
        case APPEARING -> lifecycle().appearing();
        case LOAD -> load();
        case DISAPPEARING -> lifecycle().disappearing();
        case UNBIND -> view.unsubscribe();
        case DESTROY -> lifecycle().destroy();
        case END_VISIT -> endVisit();
        case CLOSE_SCOPE -> scope().close();
      }
    } catch (RuntimeException | Error failure) {
      report(step, failure);
    }
  }

  private void report(Step step, Throwable failure) {
    stack.navigation.ui.report(step.words + request.type.getSimpleName(), failure);
  }

  private void load() {
    CompletionStage<?> loading = lifecycle().load();
    if (loading != PageLifecycle.YES) {
      var unused =
          lifecycle()
              .whileBusy(follow(loading))
              .exceptionally(
                  failure -> {
                    report(Step.LOAD, failure);
                    return null;
                  });
    }
  }

  private void endVisit() {
    lifecycle().visit = null;
    Life life = Life.of(model());
    life.cancelWork(); // what destroy() has started
    life.endVisit();
    if (!scope().keeps(request.type)) {
      life.close();
    }
  }

  /** The steps that have no caller to fail. */
  private enum Step {
    APPEARING("The appearing of "),
    LOAD("Loading "),
    DISAPPEARING("The disappearing of "),
    UNBIND("Unbinding "),
    DESTROY("Destroying "),
    END_VISIT("Closing "),
    CLOSE_SCOPE("Closing the scope of ");

    final String words;

    Step(String words) {
      this.words = words;
    }
  }
}

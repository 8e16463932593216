package dev.buckler.viewmodel.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.internal.navigation.PageLifecycle;
import dev.buckler.viewmodel.text.Phrase;
import java.util.concurrent.CompletionStage;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The view model of a page or a dialog. Buckler calls its steps on the UI thread, in this order:
 * {@link #prepare}, {@link #initialize}, {@link #appearing}, {@link #load}; and on the way out
 * {@link #canLeave}, {@link #disappearing}, {@link #destroy}.
 *
 * <p>A failure before the page shows goes to whoever opened it, and undoes the opening. A later one
 * goes to the error handler. A singleton goes through all the steps on each visit, and what it
 * starts or observes from {@code prepare} on ends with that visit.
 *
 * @param <A> the argument that it is opened with; {@code Void} for none
 * @param <R> the result that it can finish with; {@code Void} for none
 */
public abstract class PageViewModel<A, R> extends ViewModel {
  static {
    PageLifecycle.findWith(page -> page.lifecycle);
  }

  private final PageLifecycle lifecycle = new Steps();

  /** Creates a view model with an empty title. */
  protected PageViewModel() {}

  /** The title, for the window and the frame. It is never null. */
  public final ObservableValue<Phrase> title() {
    return lifecycle.title().getReadOnlyProperty();
  }

  /** True while {@link #initialize}, {@link #load} or a stage of {@link #whileBusy} is running. */
  public final ObservableBooleanValue busy() {
    return lifecycle.busy();
  }

  /** Sets a title that follows the application's language. */
  protected final void setTitle(Phrase title) {
    lifecycle.title().set(requireNonNull(title, "title"));
  }

  /** Sets a title that is the same in every language, such as a name. */
  protected final void setTitle(String title) {
    setTitle(Phrase.of(title));
  }

  /** Like {@link #onUiThread}, and keeps this page {@link #busy} until {@code stage} completes. */
  protected final <T> CompletionStage<T> whileBusy(CompletionStage<? extends T> stage) {
    return lifecycle.whileBusy(onUiThread(stage));
  }

  /**
   * Closes this page and any above it, if their leave guards agree, and gives {@code result} to
   * whoever opened it. Any thread may call this. It does nothing once the page has closed.
   */
  protected final void finish(R result) {
    lifecycle.finish(requireNonNull(result, "A result cannot be null. Call dismiss() for none."));
  }

  /** Like {@link #finish}, with no result. */
  protected final void dismiss() {
    lifecycle.finish(null);
  }

  /** Receives the argument, which is null only if its type is {@code Void}. */
  protected void prepare(A argument) {}

  /**
   * Gets what the page cannot be shown without. The previous page stays until the stage completes.
   * If the stage is cancelled, the page does not open and its result is empty.
   */
  protected CompletionStage<?> initialize() {
    return PageLifecycle.YES;
  }

  /** Called when the page comes into sight: at first, and whenever it is uncovered. */
  protected void appearing() {}

  /** Gets the rest, once, after the page has first appeared. Closing cancels the stage. */
  protected CompletionStage<?> load() {
    return PageLifecycle.YES;
  }

  /**
   * The leave guard: whether the page may close. It is asked on every way out that the user or a
   * view model takes, and may show a dialog. If it fails or is cancelled, the page stays.
   */
  protected CompletionStage<Boolean> canLeave() {
    return PageLifecycle.YES;
  }

  /** Like {@link #canLeave}, for a push, which hides this page but keeps it open. */
  protected CompletionStage<Boolean> canBeCovered() {
    return PageLifecycle.YES;
  }

  /** Called when the page goes out of sight: when it is covered, and before it closes. */
  protected void disappearing() {}

  /**
   * Called last, also if the page failed to open. Its work is cancelled and its view is unbound,
   * but its scoped services are still open.
   */
  protected void destroy() {}

  private final class Steps extends PageLifecycle {
    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // the navigator's signatures make it an A
    protected void prepare(@Nullable Object argument) {
      PageViewModel.this.prepare((A) argument);
    }

    @Override
    protected CompletionStage<?> initialize() {
      return PageViewModel.this.initialize();
    }

    @Override
    protected void appearing() {
      PageViewModel.this.appearing();
    }

    @Override
    protected CompletionStage<?> load() {
      return PageViewModel.this.load();
    }

    @Override
    protected CompletionStage<Boolean> guard(boolean closing) {
      return closing ? canLeave() : canBeCovered();
    }

    @Override
    protected void disappearing() {
      PageViewModel.this.disappearing();
    }

    @Override
    protected void destroy() {
      PageViewModel.this.destroy();
    }
  }
}

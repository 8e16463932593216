package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.text.Phrase;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;

/** The steps of a page view model, which are protected there, and its visit if it is open. */
public abstract class PageLifecycle {
  /** What a step that has nothing to do returns. Nobody needs to wait for it. */
  public static final CompletionStage<Boolean> YES = CompletableFuture.completedStage(true);

  static final Phrase UNTITLED = Phrase.of("");

  private static @Nullable Function<PageViewModel<?, ?>, PageLifecycle> finder;

  private final ReadOnlyObjectWrapper<Phrase> title = new ReadOnlyObjectWrapper<>(UNTITLED);
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private int running;
  volatile @Nullable OpenPage visit;

  protected PageLifecycle() {}

  public static void findWith(Function<PageViewModel<?, ?>, PageLifecycle> pagesFinder) {
    finder = pagesFinder;
  }

  static PageLifecycle of(PageViewModel<?, ?> model) {
    return requireNonNull(finder).apply(model);
  }

  public final ReadOnlyObjectWrapper<Phrase> title() {
    return title;
  }

  public final ObservableBooleanValue busy() {
    return busy.getReadOnlyProperty();
  }

  /** Counts {@code stage}, which completes on the UI thread, as running. */
  public final <T> CompletionStage<T> whileBusy(CompletionStage<T> stage) {
    busy.set(++running > 0);
    return stage.whenComplete((value, failure) -> busy.set(--running > 0));
  }

  public final void finish(@Nullable Object result) {
    OpenPage page = visit;
    if (page != null && page.ending.note(result)) {
      page.stack.navigation.turns.run(() -> page.stack.finish(page));
    }
  }

  protected abstract void prepare(@Nullable Object argument);

  protected abstract CompletionStage<?> initialize();

  protected abstract void appearing();

  protected abstract CompletionStage<?> load();

  protected abstract CompletionStage<Boolean> guard(boolean closing);

  protected abstract void disappearing();

  protected abstract void destroy();
}

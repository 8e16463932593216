package dev.buckler.viewmodel.navigation;

import dev.buckler.viewmodel.text.Phrase;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * Opens and closes the pages of one stack. A page is injected with the navigator of the stack that
 * it is on, and any other service with that of the main window. The interface is not for
 * implementing, and may gain methods.
 *
 * <p>Any thread may ask for a navigation. Its stage completes on the UI thread, and fails with the
 * cause if a page cannot be opened; the stack is then as it was. A failure that nobody looks at
 * goes to the error handler. When the page that asked closes, its stages are cancelled, so their
 * continuations never touch it. Cancelling a stage does not undo the navigation. A null argument is
 * refused at the call.
 *
 * <p>A navigation that does not take place completes with false or an empty result. That is so if a
 * leave guard refuses or is still being asked, if the page that asks is covered, and if it repeats
 * the push just made. One that is only waiting for its page to initialise gives way to a newer one.
 */
public interface Navigator {
  /** Opens a page on top. The stage completes when it closes: empty, unless it gave a result. */
  <R> CompletionStage<Optional<R>> push(Class<? extends PageViewModel<Void, R>> page);

  /** Like {@link #push(Class)}, with an argument. */
  <A, R> CompletionStage<Optional<R>> push(Class<? extends PageViewModel<A, R>> page, A argument);

  /**
   * Like {@link #push(Class)}, but the page starts a stack of its own that covers the whole window.
   * That stack ends when this page does, or the page that opened it.
   */
  <R> CompletionStage<Optional<R>> pushModal(Class<? extends PageViewModel<Void, R>> page);

  /** Like {@link #pushModal(Class)}, with an argument. */
  <A, R> CompletionStage<Optional<R>> pushModal(
      Class<? extends PageViewModel<A, R>> page, A argument);

  /** Like {@link #push(Class)}, but in a new window, which outlives the page that opened it. */
  <R> CompletionStage<Optional<R>> openWindow(Class<? extends PageViewModel<Void, R>> page);

  /** Like {@link #openWindow(Class)}, with an argument. */
  <A, R> CompletionStage<Optional<R>> openWindow(
      Class<? extends PageViewModel<A, R>> page, A argument);

  /** Opens a page in place of the top one. The stage says whether it did, once the page shows. */
  CompletionStage<Boolean> replace(Class<? extends PageViewModel<Void, ?>> page);

  /** Like {@link #replace(Class)}, with an argument. */
  <A> CompletionStage<Boolean> replace(Class<? extends PageViewModel<A, ?>> page, A argument);

  /** Like {@link #replace(Class)}, but clears the whole stack. */
  CompletionStage<Boolean> reset(Class<? extends PageViewModel<Void, ?>> page);

  /** Like {@link #reset(Class)}, with an argument. */
  <A> CompletionStage<Boolean> reset(Class<? extends PageViewModel<A, ?>> page, A argument);

  /**
   * Puts the pages of a {@link Route} in place of the whole stack: all of them, or none.
   *
   * @param link such as {@code people/42?tab=notes}. If no route fits it, the stage fails with a
   *     {@link RouteException}
   */
  CompletionStage<Boolean> open(String link);

  /**
   * Closes the top page, if this navigator {@link #canGoBack}. While a page is initialising, it
   * cancels that page instead.
   */
  CompletionStage<Boolean> back();

  /** Closes the pages above the topmost one of this type. False if there is no such page. */
  CompletionStage<Boolean> backTo(Class<? extends PageViewModel<?, ?>> page);

  /** Closes all pages but the first. */
  CompletionStage<Boolean> backToRoot();

  /** This navigator, without the animation between pages. */
  Navigator withoutTransition();

  /**
   * Creates an empty stack inside the page that was given this navigator, such as the content
   * beside a sidebar or one tab. It closes with that page. Call it on the UI thread.
   *
   * @throws IllegalStateException if this navigator belongs to no open page
   */
  Navigator nested();

  /** The navigator of the stack around this one; for a window's own stack, that stack again. */
  Navigator outer();

  /** The open pages, first to top. Like the values below, it changes on the UI thread. */
  ObservableList<PageViewModel<?, ?>> stack();

  /** The top page; null while the stack is empty. */
  ObservableValue<@Nullable PageViewModel<?, ?>> current();

  /** The top page's title. */
  ObservableValue<Phrase> title();

  /** Whether there is something below the top page: another page, or what a modal one covers. */
  ObservableBooleanValue canGoBack();

  /** Whether a page is initialising, and so cannot show yet. */
  ObservableBooleanValue opening();
}

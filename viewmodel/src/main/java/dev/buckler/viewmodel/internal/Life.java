package dev.buckler.viewmodel.internal;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.ViewModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** What a view model owns and has running, and how that ends. Used on the UI thread. */
public final class Life {
  private static @Nullable Function<ViewModel, Life> finder;

  private final Class<?> owner;
  private final Subscriptions owned = new Subscriptions();
  private final Set<Life> children = new LinkedHashSet<>();
  private final Work work = new Work(this);
  private volatile @Nullable UiContext context = UiContext.ofCurrentThread();
  private @Nullable Subscriptions visit;
  private boolean attached;
  private boolean closed;

  public Life(Class<?> owner) {
    this.owner = owner;
  }

  /** Lets Buckler's other packages reach a view model's life, which is no part of its API. */
  public static void findWith(Function<ViewModel, Life> viewModelsFinder) {
    finder = viewModelsFinder;
  }

  public static Life of(ViewModel model) {
    return requireNonNull(finder).apply(model);
  }

  public UiContext context() {
    UiContext known = context;
    if (known == null) {
      known = UiContext.ofCurrentThread();
      context = known;
    }
    return known == null ? AnyThread.CONTEXT : known;
  }

  /** Gives the view model, and those it owns, to the first page stack or mount that shows it. */
  public void attach(UiContext shownIn) {
    if (!attached) {
      attached = true;
      context = shownIn;
      children.forEach(child -> child.attach(shownIn));
    }
  }

  public Work work() {
    return work;
  }

  /** Ends {@code subscription} with the visit or the view model. The result ends it sooner. */
  public Subscription own(Subscription subscription) {
    Subscriptions keeper = visit == null ? owned : visit;
    keeper.add(subscription);
    return () -> {
      if (keeper.forget(subscription)) {
        subscription.unsubscribe();
      }
    };
  }

  public void adopt(Life child) {
    if (attached) {
      child.attach(context());
    }
    children.add(child);
    Subscription link = own(child::close);
    child.owned.add(link.and(() -> children.remove(child)));
  }

  public <T> void observe(ObservableValue<? extends T> source, Consumer<? super T> listener) {
    var observer =
        new ChangeListener<T>() {
          boolean ended;

          @Override
          public void changed(ObservableValue<? extends T> observed, T before, T now) {
            context().thread().run(() -> deliver(now));
          }

          private void deliver(T value) {
            if (!ended) {
              guard("A listener", () -> listener.accept(value));
            }
          }
        };
    source.addListener(observer);
    own(
        () -> {
          observer.ended = true;
          source.removeListener(observer);
        });
  }

  /** Runs {@code action}, and reports its failure as that of {@code what}, such as "A command". */
  public void guard(String what, Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | Error failure) {
      report(what, failure);
    }
  }

  public void report(String what, Throwable failure) {
    context().report(describe(what), failure);
  }

  String describe(String what) {
    String name = owner.getSimpleName();
    return what + " of " + (name.isEmpty() ? owner.getName() : name);
  }

  /** Cancels what is running now, in owned view models too. New work can still start. */
  public void cancelWork() {
    work.cancel();
    List.copyOf(children).forEach(Life::cancelWork);
  }

  /** For a view model that outlives its page: what it owns from now on ends with the visit. */
  public void beginVisit() {
    endVisit();
    visit = new Subscriptions();
  }

  public void endVisit() {
    Subscriptions ending = visit;
    visit = null;
    if (ending != null) {
      end(ending);
    }
  }

  public boolean isClosed() {
    return closed;
  }

  public void close() {
    if (!closed) {
      closed = true;
      cancelWork();
      endVisit();
      end(owned);
    }
  }

  void end(Subscriptions subscriptions) {
    subscriptions.end(failure -> report("Ending a subscription", failure));
  }
}

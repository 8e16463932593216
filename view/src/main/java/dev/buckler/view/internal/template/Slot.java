package dev.buckler.view.internal.template;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.view.template.TemplateKey;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Shows one item at a time, with whichever template fits it. Used on the UI thread. */
public final class Slot<T> implements Indirect.Site, InvalidationListener {
  private static final int MOST_INDIRECTIONS = 64;

  /** Where a slot's content goes. */
  public interface Display {
    /** Shows {@code node}; or else {@code plain} as text, as it has no template; or nothing. */
    void display(@Nullable Node node, @Nullable Object plain);
  }

  private final ViewPool<T> pool;
  private final Display display;
  private final List<ObservableValue<Boolean>> watched = new ArrayList<>(0);
  private final AtomicBoolean refreshPosted = new AtomicBoolean();
  private @Nullable T item;
  private @Nullable View<? super T> view;
  private @Nullable ViewBinder<? super T> binder;

  Slot(ViewPool<T> pool, Display display) {
    this.pool = pool;
    this.display = display;
  }

  public @Nullable T item() {
    return item;
  }

  /** Shows {@code next}, or nothing for null. */
  public void show(@Nullable T next) {
    if (next != item && !pool.isClosed()) {
      item = next;
      refresh();
    }
  }

  /** Chooses the item's template again, and displays the outcome even if it is the same. */
  public void refresh() {
    for (int i = watched.size() - 1; i >= 0; i--) {
      watched.remove(i).removeListener(this);
    }
    T shown = item;
    try {
      View<? super T> chosen = shown == null ? null : choose(shown);
      if (chosen == null || shown == null) {
        release(null, shown);
      } else {
        showWith(chosen, shown);
      }
    } catch (RuntimeException | Error failure) {
      pool.report(null, failure);
      showError();
    }
  }

  @SuppressWarnings("unchecked") // each view on the way accepts every T that reaches it
  private @Nullable View<? super T> choose(T shown) {
    View<? super T> chosen = pool.templateFor(shown);
    for (int step = 0; step < MOST_INDIRECTIONS; step++) {
      if (chosen instanceof Indirect) {
        chosen = ((Indirect<T>) chosen).choose(shown, this);
      } else if (chosen instanceof TemplateKey) {
        chosen = pool.scope.find((TemplateKey<T>) chosen);
      } else {
        return chosen;
      }
    }
    throw new IllegalStateException("Template keys stand for each other in a circle");
  }

  private void showWith(View<? super T> chosen, T shown) {
    if (chosen != view) {
      giveBack();
      binder = pool.take(chosen);
      view = binder == null ? null : chosen;
    }
    ViewBinder<? super T> built = binder;
    Throwable failure = built == null || built.current() == shown ? null : built.tryShow(shown);
    if (failure != null) {
      pool.report(chosen, failure);
    }
    if (built == null || failure != null) {
      showError();
    } else if (built == binder) { // a binding may have changed the list, and so this slot
      display.display(built.root(), null);
    }
  }

  private void showError() {
    release(new ErrorLabel(pool.owner.context().locale()), null);
  }

  private void release(@Nullable Node node, @Nullable T plain) {
    giveBack();
    display.display(node, plain);
  }

  private void giveBack() {
    ViewBinder<? super T> old = binder;
    View<? super T> oldView = view;
    binder = null;
    view = null;
    if (old != null && oldView != null) {
      pool.giveBack(oldView, old);
    }
  }

  @Override
  public boolean watch(ObservableValue<Boolean> state) {
    state.addListener(this);
    watched.add(state);
    return Boolean.TRUE.equals(state.getValue());
  }

  @Override
  public void invalidated(Observable state) {
    ViewContext context = pool.owner.context();
    if (context.isUiThread()) {
      refresh();
    } else if (!refreshPosted.getAndSet(true)) {
      context
          .ui()
          .thread()
          .execute(
              () -> {
                refreshPosted.set(false);
                refresh();
              });
    }
  }
}

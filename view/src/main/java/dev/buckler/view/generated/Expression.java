package dev.buckler.view.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The value of an expression in a generated layout. While it has listeners it observes whatever its
 * formula last read, on any thread, and after that nothing. Applications do not use this.
 *
 * @param <T> the value
 */
public final class Expression<T> implements ObservableValue<T> {
  /**
   * Computes the value.
   *
   * @param <T> the value
   */
  @FunctionalInterface
  public interface Formula<T> {
    /** Computes the value, passing each observable through {@code watch} before reading it. */
    @Nullable T compute(Watch watch) throws Exception;
  }

  /** Notes what one computation reads. */
  public static final class Watch {
    private final List<Observable> read = new ArrayList<>(4);

    private Watch() {}

    /** Notes {@code source} and returns it. */
    public <O extends Observable> O on(O source) {
      if (!holds(source)) {
        read.add(source);
      }
      return source;
    }

    // By identity, because two observable lists with the same items are equal.
    @SuppressWarnings("ReferenceEquality")
    private boolean holds(Observable source) {
      for (Observable known : read) {
        if (known == source) {
          return true;
        }
      }
      return false;
    }
  }

  private final Formula<T> formula;
  private final List<InvalidationListener> listeners = new CopyOnWriteArrayList<>();
  private final InvalidationListener relay =
      source -> listeners.forEach(it -> it.invalidated(this));
  private Watch watched = new Watch();

  /** Creates an expression, which computes nothing until it is read or observed. */
  public Expression(Formula<T> formula) {
    this.formula = formula;
  }

  @Override
  public synchronized @Nullable T getValue() {
    Watch watch = new Watch();
    try {
      return formula.compute(watch);
    } catch (Exception failure) {
      throw Markup.unchecked(failure);
    } finally {
      // Also after a failure, so that the next change can put it right.
      moveTo(listeners.isEmpty() ? new Watch() : watch);
    }
  }

  private void moveTo(Watch next) {
    Watch before = watched;
    watched = next;
    for (Observable source : before.read) {
      if (!next.holds(source)) {
        source.removeListener(relay);
      }
    }
    for (Observable source : next.read) {
      if (!before.holds(source)) {
        source.addListener(relay);
      }
    }
  }

  @Override
  public synchronized void addListener(InvalidationListener listener) {
    listeners.add(listener);
    try {
      getValue();
    } catch (RuntimeException reportedWhenRead) {
      // The sources are watched all the same, and whoever reads the value gets the failure.
    }
  }

  @Override
  public synchronized void removeListener(InvalidationListener listener) {
    listeners.remove(listener);
    if (listeners.isEmpty()) {
      moveTo(new Watch());
    }
  }

  /** Not supported: the binder listens for invalidation only. */
  @Override
  public void addListener(ChangeListener<? super T> listener) {
    throw new UnsupportedOperationException("An expression takes invalidation listeners only");
  }

  /** Does nothing, since no such listener can have been added. */
  @Override
  public void removeListener(ChangeListener<? super T> listener) {}
}

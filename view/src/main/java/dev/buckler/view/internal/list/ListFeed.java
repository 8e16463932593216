package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ModelBinding;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.viewmodel.collection.KeyedList;
import dev.buckler.viewmodel.internal.collection.SortedView;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.collections.transformation.TransformationList;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of a list up to date on the UI thread, whichever thread changes the list. Controls
 * see only the copy. Of a flood of changes they get the latest state, as one change.
 */
final class ListFeed<T> implements ListChangeListener<T> {
  /** Keeps the copy. Called on the UI thread. */
  interface Sink<T> {
    /** Applies {@code splice} to the copy. */
    void accept(Splice<T> splice);

    /** The list has said that the item at {@code index} has changed in itself. */
    default void touched(int index) {}
  }

  private final ModelBinding<?> binding;
  private final ViewContext context;
  private final List<T> copy;
  private final Sink<T> sink;
  private final Object lock = new Object();
  private volatile @Nullable List<? extends T> source;

  /** The list's state that the UI thread has yet to take. Written under the lock. */
  private volatile @Nullable List<T> ahead;

  private final Set<T> touchedAhead = Collections.newSetFromMap(new IdentityHashMap<>(1));
  private boolean delivering;
  private boolean missed;

  ListFeed(ModelBinding<?> binding, ViewContext context, List<T> copy, Sink<T> sink) {
    this.binding = binding;
    this.context = context;
    this.copy = copy;
    this.sink = sink;
  }

  /** Makes the copy equal to {@code list}, now and as that changes. */
  void follow(List<? extends T> list) {
    stop();
    source = list;
    if (list instanceof ObservableList<? extends T> observable) {
      observable.addListener(this);
    }
    catchUp();
  }

  /** Leaves the copy as it is. */
  void stop() {
    if (source instanceof ObservableList<? extends T> observable) {
      observable.removeListener(this);
    }
    synchronized (lock) {
      source = null;
      ahead = null;
      touchedAhead.clear();
    }
  }

  /** Stops, and empties the copy. */
  void clear() {
    follow(List.of());
  }

  /** What identifies an item of the list: its key if the list has keys, and else the item. */
  @SuppressWarnings("unchecked") // filtering and sorting keep the items' type
  Function<? super T, ?> key() {
    Object list = source;
    while (true) {
      if (list instanceof KeyedList<?> keyed) {
        return (Function<? super T, ?>) keyed.key();
      } else if (list instanceof SortedView<?> sorted) {
        list = sorted.source();
      } else if (list instanceof FilteredList<?> || list instanceof SortedList<?>) {
        list = ((TransformationList<?, ?>) list).getSource();
      } else {
        return Function.identity();
      }
    }
  }

  @Override
  public void onChanged(Change<? extends T> change) {
    if (!context.isUiThread() || ahead != null) {
      runAhead(change);
    } else if (delivering) {
      missed = true;
    } else if (source != null) {
      deliver(Splice.of(change, copy));
      for (change.reset(); change.next(); ) {
        if (isTouch(change)) {
          touch(change.getFrom(), Math.min(change.getTo(), copy.size()));
        }
      }
    }
  }

  private static boolean isTouch(Change<?> change) {
    return change.wasUpdated()
        || (change.getAddedSize() == 1
            && change.getRemovedSize() == 1
            && change.getRemoved().get(0) == change.getAddedSubList().get(0));
  }

  private void touch(int from, int to) {
    try {
      for (int i = from; i < to; i++) {
        sink.touched(i);
      }
    } catch (RuntimeException | Error failure) {
      binding.report(failure);
    }
  }

  /** Does the work on the thread that made the change, the only one that may read the list. */
  private void runAhead(Change<? extends T> change) {
    boolean first;
    synchronized (lock) {
      if (change.getList() != source) {
        return;
      }
      List<T> state = ahead;
      first = state == null;
      if (state == null) {
        ahead = new ArrayList<>(change.getList());
      } else {
        Splice.of(change, state).applyTo(state);
      }
      for (change.reset(); change.next(); ) {
        if (isTouch(change)) {
          touchedAhead.addAll(change.getList().subList(change.getFrom(), change.getTo()));
        }
      }
    }
    if (first || context.isUiThread()) {
      context.ui().thread().run(this::takeAhead);
    }
  }

  private void takeAhead() {
    List<T> state;
    Set<T> touched = Collections.newSetFromMap(new IdentityHashMap<>(1));
    synchronized (lock) {
      state = ahead;
      ahead = null;
      touched.addAll(touchedAhead);
      touchedAhead.clear();
    }
    if (state != null) {
      deliver(Splice.between(copy, state));
      for (int i = 0; !touched.isEmpty() && i < copy.size(); i++) {
        if (touched.remove(copy.get(i))) {
          touch(i, i + 1);
        }
      }
    }
  }

  private void catchUp() {
    List<? extends T> list = source;
    try {
      if (list != null) {
        deliver(Splice.between(copy, new ArrayList<>(list)));
      }
    } catch (ConcurrentModificationException changing) {
      // Another thread is changing the list, and is about to send its whole state.
    }
  }

  private void deliver(Splice<T> splice) {
    if (delivering) {
      missed = true;
    } else if (!splice.isEmpty()) {
      delivering = true;
      try {
        sink.accept(splice);
      } catch (RuntimeException | Error failure) {
        binding.report(failure);
      } finally {
        delivering = false;
      }
      if (missed) {
        missed = false;
        catchUp();
      }
    }
  }
}

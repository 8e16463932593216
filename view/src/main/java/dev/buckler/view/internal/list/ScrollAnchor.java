package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.viewmodel.internal.collection.Splice;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollToEvent;
import org.jspecify.annotations.Nullable;

/** Keeps the items that are in sight where they are, when rows come and go above them. */
final class ScrollAnchor<T> {
  private final Control control;
  private final Runnable beforeLayout = this::restore;
  private @Nullable Scene awaited;
  private int first;
  private int count;
  private int row;
  private double offset;

  ScrollAnchor(ViewBinder<?> binder, Control control) {
    this.control = control;
    // The application's own scrollTo, straight after a change, must have the last word.
    EventHandler<Event> onScrollTo = event -> forget();
    control.addEventFilter(ScrollToEvent.scrollToTopIndex(), onScrollTo);
    binder.onClose(
        () -> {
          forget();
          control.removeEventFilter(ScrollToEvent.scrollToTopIndex(), onScrollTo);
        });
  }

  /** Runs {@code change}, which alters {@code rows} as it returns. */
  Splice<T> around(List<T> rows, Supplier<Splice<T>> change, Function<? super T, ?> key) {
    Viewport viewport = Viewport.of(control);
    if (viewport == null || (awaited == null && !isScrolled(viewport))) {
      return change.get();
    }
    if (awaited == null) {
      first = row = viewport.first();
      count = viewport.last() - first + 1;
      offset = viewport.offsetOf(first);
    }
    int[] before = IntStream.range(row, Math.min(row + count, rows.size())).toArray();
    List<T> inSight = Arrays.stream(before).mapToObj(rows::get).toList();
    int rowCount = rows.size();
    Splice<T> splice = change.get();
    row = newTop(before, RowFinder.follow(inSight, before, splice, key), splice);
    boolean cutShort = rowCount + splice.growth() <= viewport.last();
    if (cutShort) {
      viewport.rewind();
    }
    if (row != first || cutShort) {
      restoreLater();
    }
    return splice;
  }

  /** A list that rests at its top stays there, so that new first items are seen. */
  private static boolean isScrolled(Viewport viewport) {
    int top = viewport.first();
    return top > 0 || (top == 0 && viewport.offsetOf(0) < 0);
  }

  /**
   * Goes by neighbours that stay together, since one item that moves far must not drag the view.
   */
  private int newTop(int[] before, int[] after, Splice<T> splice) {
    for (int i = 0; i + 1 < after.length; i++) {
      if (after[i] >= 0 && after[i + 1] == after[i] + 1) {
        return Math.max(0, after[i] - i);
      }
    }
    if (splice.growth() == 0) {
      return row; // the list has been sorted
    }
    for (int survivor : after) {
      if (survivor >= 0) {
        return survivor;
      }
    }
    return before.length == 0 ? row : Math.min(row, splice.from());
  }

  private void restoreLater() {
    if (awaited == null && control.getScene() != null) {
      awaited = control.getScene();
      awaited.addPreLayoutPulseListener(beforeLayout);
      Platform.requestNextPulse();
    } else if (awaited == null) {
      restore();
    }
  }

  /** Does at once what is waiting for the next layout. */
  void restoreNow() {
    if (awaited != null) {
      restore();
    }
  }

  private void restore() {
    forget();
    Viewport viewport = Viewport.of(control);
    if (viewport != null) {
      viewport.place(row, offset);
    }
  }

  private void forget() {
    if (awaited != null) {
      awaited.removePreLayoutPulseListener(beforeLayout);
      awaited = null;
    }
  }
}

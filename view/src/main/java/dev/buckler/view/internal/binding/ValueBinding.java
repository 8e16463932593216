package dev.buckler.view.internal.binding;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Follows one observable value of the model, and shows it on the UI thread. */
public abstract class ValueBinding<M, S> extends ModelBinding<M> implements InvalidationListener {
  /** A value that another thread has read from a source, on its way to the UI thread. */
  private record Posted<S>(ObservableValue<? extends S> source, @Nullable S value) {}

  private final Function<? super M, ? extends ObservableValue<? extends S>> sourceOfModel;

  /** Held here, since each further hop to it shows in the time of an update. */
  private final Thread uiThread;

  private volatile @Nullable Posted<S> posted;
  private volatile @Nullable ObservableValue<? extends S> source;

  protected ValueBinding(
      ViewBinder<M> binder,
      @Nullable Object control,
      Function<? super M, ? extends ObservableValue<? extends S>> source) {
    super(binder, control);
    sourceOfModel = source;
    uiThread = binder.context().uiThread();
  }

  /** Puts {@code value} into the control. */
  protected abstract void show(@Nullable S value);

  /** The model's value that is followed now. */
  protected final @Nullable ObservableValue<? extends S> source() {
    return source;
  }

  @Override
  protected void attach(M model) {
    ObservableValue<? extends S> found = null;
    try {
      found = requireNonNull(sourceOfModel.apply(model), "The model gave null to bind to");
    } finally {
      if (found == null) {
        apply(null); // a reused cell must not go on showing its last item
      }
    }
    source = found;
    found.addListener(this);
    refresh();
  }

  @Override
  protected void detach() {
    ObservableValue<? extends S> followed = source;
    if (followed != null) {
      source = null;
      followed.removeListener(this);
    }
  }

  @Override
  public final void invalidated(Observable unused) {
    refresh();
  }

  /** Reads the source, on the thread that changed it, and shows the value. */
  protected final void refresh() {
    ObservableValue<? extends S> followed = source;
    if (followed == null) {
      return;
    }
    S value = null;
    try {
      value = followed.getValue();
    } catch (RuntimeException | Error failure) {
      report(failure);
    }
    if (Thread.currentThread() == uiThread) {
      if (posted != null) {
        replacePosted(null); // it is older than this value
      }
      apply(value);
    } else if (replacePosted(new Posted<>(followed, value)) == null) {
      binder.context().ui().thread().execute(this::applyPosted);
    }
  }

  private synchronized @Nullable Posted<S> replacePosted(@Nullable Posted<S> next) {
    Posted<S> earlier = posted;
    posted = next;
    return earlier;
  }

  private void applyPosted() {
    Posted<S> latest = replacePosted(null);
    if (latest != null && latest.source == source) {
      apply(latest.value);
    }
  }

  private void apply(@Nullable S value) {
    int outer = Writes.begin(this);
    try {
      show(value);
    } catch (RuntimeException | Error failure) {
      report(failure);
    } finally {
      Writes.end(this, outer);
    }
  }
}

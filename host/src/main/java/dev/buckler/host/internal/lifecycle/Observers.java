package dev.buckler.host.internal.lifecycle;

import dev.buckler.host.Observation;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The listeners to a polled value. Each keeps the poller running. */
public final class Observers<T> {
  private final List<Entry> entries = new CopyOnWriteArrayList<>();
  private final Poller poller;
  private final Consumer<Throwable> errors;

  public Observers(Poller poller, Consumer<Throwable> errors) {
    this.poller = poller;
    this.errors = errors;
  }

  public Observation add(Consumer<? super T> listener) {
    var entry = new Entry(listener);
    entries.add(entry);
    poller.retain();
    return entry;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public void clear() {
    for (Entry entry : entries) {
      entry.close();
    }
  }

  /** Calls every listener, even if one fails. */
  public void tell(T value) {
    for (Entry entry : entries) {
      try {
        if (entries.contains(entry)) {
          entry.listener.accept(value);
        }
      } catch (RuntimeException | Error e) {
        errors.accept(e);
      }
    }
  }

  private final class Entry implements Observation {
    private final Consumer<? super T> listener;

    Entry(Consumer<? super T> listener) {
      this.listener = listener;
    }

    @Override
    public void close() {
      if (entries.remove(this)) {
        poller.release();
      }
    }
  }
}

package dev.buckler.host.internal.settings;

import dev.buckler.host.Observation;
import dev.buckler.host.internal.lifecycle.Observers;
import dev.buckler.host.internal.lifecycle.Poller;
import dev.buckler.host.internal.logging.LogLevels;
import dev.buckler.host.internal.logging.Loggers;
import dev.buckler.host.settings.Options;
import dev.buckler.host.settings.SettingsException;
import dev.buckler.inject.Factory;
import dev.buckler.inject.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every options record and the log levels, kept in step with the user's file. An edit is taken
 * whole or not at all.
 *
 * <p>The file is polled, because a {@code WatchService} needs the folder to exist, misses changes
 * behind a link or on a network drive, and itself polls, more slowly, on macOS.
 */
public final class LiveSettings implements AutoCloseable {
  private static final long POLL_MILLIS = 250;

  private final SettingsLayers layers;
  private final RecordAccess access;
  private final Loggers loggers;
  private final Consumer<Throwable> errors;
  private final List<Bound<?>> records = new ArrayList<>();
  private @Nullable Poller poller;
  private FileStamp applied;
  private FileStamp seen;
  private boolean closed;

  public LiveSettings(
      SettingsLayers layers, RecordAccess access, Loggers loggers, Consumer<Throwable> errors) {
    this.layers = layers;
    this.access = access;
    this.loggers = loggers;
    this.errors = errors;
    this.applied = layers.firstStamp();
    this.seen = applied;
  }

  /** Declares a record, which has a value once {@link #bindFirst} has found no problem. */
  public synchronized <T> Bound<T> add(Class<T> type, String section) {
    var bound = new Bound<>(type, section);
    records.add(bound);
    return bound;
  }

  /** Binds every record to the settings at start-up, and adds what does not fit to the problems. */
  public synchronized void bindFirst(List<String> problems) {
    for (Bound<?> bound : records) {
      bound.prepare(layers.first(), problems);
      bound.commit();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (poller != null) {
      poller.close();
    }
    for (Bound<?> bound : records) {
      if (bound.observers != null) {
        bound.observers.clear();
      }
    }
  }

  /** Waits until the file has stayed the same for one period, as an editor may be half way. */
  private void poll() {
    FileStamp now = FileStamp.of(layers.userFile());
    if (now.equals(seen)) {
      refresh(now);
    }
    seen = now;
    for (Bound<?> bound : records) {
      bound.announce();
    }
  }

  /** Without a watcher, whoever asks for a value looks at the file. */
  private void refreshUnlessWatched() {
    synchronized (this) {
      if (poller != null && poller.isRunning()) {
        return;
      }
    }
    refresh(FileStamp.of(layers.userFile()));
  }

  private void refresh(FileStamp now) {
    List<String> problems = apply(now);
    if (!problems.isEmpty()) {
      problems.add("The edit of " + layers.userFile() + " is ignored; the last good values stay.");
      errors.accept(new SettingsException(problems));
    }
  }

  private synchronized List<String> apply(FileStamp now) {
    var problems = new ArrayList<String>();
    if (closed || now.equals(applied)) {
      return problems;
    }
    applied = now;
    try {
      var warnings = new ArrayList<String>();
      Setting root = layers.read(warnings);
      warnings.forEach(loggers.host()::warn);
      LogLevels levels = LogLevels.read(root, problems);
      records.forEach(bound -> bound.prepare(root, problems));
      if (problems.isEmpty()) {
        loggers.follow(levels);
        records.forEach(Bound::commit);
      }
    } catch (SettingsException e) {
      problems.addAll(e.problems());
    }
    return problems;
  }

  private Poller poller() {
    if (poller == null) {
      poller = new Poller("buckler-settings", POLL_MILLIS, this::poll, errors);
      if (closed) {
        poller.close();
      }
    }
    return poller;
  }

  /** One record type bound to one section. */
  public final class Bound<T> implements Options<T>, Factory<T> {
    private final Class<T> type;
    private final String section;
    private @Nullable T first;
    private @Nullable T prepared;
    private @Nullable T announced;
    private @Nullable Observers<T> observers;
    private volatile @Nullable T latest;

    private Bound(Class<T> type, String section) {
      this.type = type;
      this.section = section;
    }

    /** Supplies the record itself, as it was at start-up. */
    @Override
    public T create(Request request) {
      return Objects.requireNonNull(first, "Options have no value until the host is built.");
    }

    @Override
    public T current() {
      refreshUnlessWatched();
      return Objects.requireNonNull(latest, "Options have no value until the host is built.");
    }

    @Override
    public Observation observe(Consumer<? super T> listener) {
      synchronized (LiveSettings.this) {
        if (observers == null) {
          observers = new Observers<>(poller(), errors);
        }
        if (observers.isEmpty()) {
          announced = latest;
        }
        return observers.add(listener);
      }
    }

    private void prepare(Setting root, List<String> problems) {
      try {
        prepared = SettingsBinder.bind(root, section, type, access);
      } catch (SettingsException e) {
        problems.addAll(e.problems());
      }
    }

    private void commit() {
      latest = prepared;
      if (first == null) {
        first = prepared;
      }
    }

    /** Listeners run outside the lock, so that one may wait for a thread that reads options. */
    private void announce() {
      T value;
      Observers<T> listening;
      synchronized (LiveSettings.this) {
        value = latest;
        listening = observers;
        if (listening == null || value == null || value.equals(announced)) {
          return;
        }
        announced = value;
      }
      listening.tell(value);
    }
  }
}

package dev.buckler.viewmodel.message;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.internal.Life;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import javafx.util.Subscription;

/**
 * Carries messages between view models that do not know each other. A message is any object,
 * usually a record. The application has one messenger, which can be injected.
 */
public final class Messenger {
  private final UiThread uiThread;
  private final Set<Subscriber<?>> subscribers = new LinkedHashSet<>();
  private final Queue<Object> undelivered = new ConcurrentLinkedQueue<>();
  private boolean delivering;

  /** Creates a messenger that delivers on {@code uiThread}. */
  public Messenger(UiThread uiThread) {
    this.uiThread = uiThread;
  }

  /**
   * Gives {@code handler} each message of {@code type} or a subtype, until {@code subscriber}
   * closes or the subscription is ended. Call it on the UI thread. If the handler throws, the error
   * handler is told and other subscribers still get the message.
   */
  public <T> Subscription subscribe(
      ViewModel subscriber, Class<T> type, Consumer<? super T> handler) {
    var entry = new Subscriber<>(Life.of(subscriber), type, handler);
    subscribers.add(entry);
    return entry.life.own(() -> subscribers.remove(entry));
  }

  /**
   * Delivers {@code message} on the UI thread; any thread may call this. All subscribers see
   * messages in the same order, so one that a handler publishes waits for the current one.
   */
  public void publish(Object message) {
    undelivered.add(requireNonNull(message, "message"));
    uiThread.run(this::deliver);
  }

  private void deliver() {
    if (delivering) {
      return;
    }
    delivering = true;
    try {
      for (Object message; (message = undelivered.poll()) != null; ) {
        for (var subscriber : List.copyOf(subscribers)) {
          if (subscribers.contains(subscriber)) {
            subscriber.offer(message);
          }
        }
      }
    } finally {
      delivering = false;
    }
  }

  private static final class Subscriber<T> {
    final Life life;
    final Class<T> type;
    final Consumer<? super T> handler;

    Subscriber(Life life, Class<T> type, Consumer<? super T> handler) {
      this.life = life;
      this.type = type;
      this.handler = handler;
    }

    void offer(Object message) {
      if (type.isInstance(message)) {
        life.guard("A message handler", () -> handler.accept(type.cast(message)));
      }
    }
  }
}

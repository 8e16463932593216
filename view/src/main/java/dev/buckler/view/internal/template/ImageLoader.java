package dev.buckler.view.internal.template;

import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.view.template.ImageCache;
import dev.buckler.viewmodel.internal.Failures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Loads a few images at a time, each once, and keeps the latest. Used on the UI thread. */
final class ImageLoader {
  private static final long DEFAULT_BYTES = 32L << 20;
  private static final int MOST_AT_ONCE = 6;
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final long ENTRY_BYTES = 1024;
  private static final Map<Long, ImageLoader> BY_LIMIT = new HashMap<>();

  /** An image at a size in pixels, where 0 leaves that side free. */
  record Request(String address, int width, int height, boolean keepRatio) {}

  interface Receiver {
    void loaded(Image image);

    void failed(Throwable failure);
  }

  private record Outcome(@Nullable Image image, @Nullable Throwable failure, long time) {
    long bytes() {
      return ENTRY_BYTES + (image == null ? 0 : 4 * (long) (image.getWidth() * image.getHeight()));
    }

    void tell(Receiver receiver) {
      if (image != null) {
        receiver.loaded(image);
      } else if (failure != null) {
        receiver.failed(failure);
      }
    }
  }

  private final long maxBytes;
  private final Map<Request, Outcome> cache = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Request, List<Receiver>> receivers = new HashMap<>();
  private final Set<Request> waiting = new LinkedHashSet<>();
  private final Set<Request> running = new HashSet<>();
  private long bytes;
  private boolean startPosted;

  private ImageLoader(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  static ImageLoader of(ViewContext context) {
    long limit = context.find(ImageCache.class).map(ImageCache::maxBytes).orElse(DEFAULT_BYTES);
    return BY_LIMIT.computeIfAbsent(limit, ImageLoader::new);
  }

  /** Tells {@code receiver} at once if the outcome is known, and else unless unsubscribed first. */
  Subscription load(Request request, Receiver receiver) {
    Outcome known = cache.get(request);
    if (known != null && (known.image != null || System.nanoTime() - known.time < RETRY_NANOS)) {
      known.tell(receiver);
      return Subscription.EMPTY;
    }
    List<Receiver> interested = receivers.computeIfAbsent(request, unused -> new ArrayList<>());
    interested.add(receiver);
    if (!running.contains(request) && waiting.add(request) && !startPosted) {
      // Later, since a list shows many items only for as long as it takes to measure them.
      startPosted = true;
      Platform.runLater(this::start);
    }
    return () -> {
      if (interested.remove(receiver)
          && interested.isEmpty()
          && receivers.remove(request, interested)) {
        waiting.remove(request);
      }
    };
  }

  private void start() {
    startPosted = false;
    while (running.size() < MOST_AT_ONCE && !waiting.isEmpty()) {
      Request request = waiting.iterator().next();
      waiting.remove(request);
      running.add(request);
      ImageReader.read(request)
          .whenCompleteAsync(
              (image, failure) -> finish(request, image, failure), Platform::runLater);
    }
  }

  private void finish(Request request, @Nullable Image image, @Nullable Throwable failure) {
    running.remove(request);
    var outcome =
        new Outcome(image, failure == null ? null : Failures.unwrap(failure), System.nanoTime());
    Outcome replaced = cache.put(request, outcome);
    bytes += outcome.bytes() - (replaced == null ? 0 : replaced.bytes());
    for (Iterator<Outcome> oldest = cache.values().iterator(); bytes > maxBytes; oldest.remove()) {
      bytes -= oldest.next().bytes();
    }
    start();
    List<Receiver> interested = receivers.remove(request);
    while (interested != null && !interested.isEmpty()) {
      outcome.tell(interested.remove(0));
    }
  }
}

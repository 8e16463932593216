package dev.buckler.http;

import java.net.http.HttpResponse.BodySubscriber;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow.Subscription;

/**
 * Drops the body of a response that is redirected or retried. A short one is read, so that its
 * connection can be used again; one that goes on and on is cut off.
 */
final class UnwantedBody<T> implements BodySubscriber<T> {
  private static final long MAX_BYTES = 64 * 1024;

  private final CompletableFuture<T> dropped = new CompletableFuture<>();
  private final CompletableFuture<Subscription> subscription = new CompletableFuture<>();
  private long bytes;

  @Override
  public CompletionStage<T> getBody() {
    return dropped;
  }

  @Override
  public void onSubscribe(Subscription source) {
    subscription.complete(source);
    source.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      bytes += buffer.remaining();
    }
    if (bytes > MAX_BYTES) {
      onComplete();
      subscription.join().cancel();
    }
  }

  @Override
  public void onError(Throwable failure) {
    dropped.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    dropped.complete(null);
  }
}

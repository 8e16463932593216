package dev.buckler.processor.layout.resolve;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries a recursion on where there is room for it: the compiler's stack size is not ours to set.
 */
final class DeepStack {
  private static final long BYTES = 32L * 1024 * 1024;

  private DeepStack() {}

  /** Does the work on a thread with a large stack, while the calling thread waits. */
  static <T extends @Nullable Object> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "buckler-layout", BYTES).start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}

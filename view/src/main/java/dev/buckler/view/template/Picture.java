package dev.buckler.view.template;

import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * What an image view shows instead of its image. Each method returns this, so that calls chain. The
 * interface is not for implementing, and may gain methods.
 */
public interface Picture {
  /** Shows {@code image} while the real one loads, and where there is no address. */
  Picture placeholder(Image image);

  /**
   * Shows {@code image}, or nothing for null, where the real one cannot be loaded. Without this
   * call such a failure goes to the error handler.
   */
  Picture fallback(@Nullable Image image);
}

package dev.buckler.view.template;

/**
 * How much memory the images of {@link dev.buckler.view.Binder#image} may take once nothing shows
 * them. Register one as a service to replace the default of 32 MiB. The images that were used
 * longest ago go first, and services with the same limit share their images.
 *
 * @param maxBytes the limit, counting four bytes for a pixel
 */
public record ImageCache(long maxBytes) {
  /** Checks that the limit is not negative. */
  public ImageCache {
    if (maxBytes < 0) {
      throw new IllegalArgumentException("An image cache cannot hold " + maxBytes + " bytes");
    }
  }
}

package dev.buckler.sample.catalogue;

import java.util.List;

/** Where products come from. */
public interface Catalogue {
  /** All products. It may block, and fails with {@link Trouble} if they cannot be had. */
  List<Product> products() throws InterruptedException;
}

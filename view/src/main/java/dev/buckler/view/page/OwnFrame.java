package dev.buckler.view.page;

import dev.buckler.view.View;
import java.util.Optional;

/** Implemented by a page's view that does not want the application's frame. */
public interface OwnFrame {
  /** The frame for this page; by default, none at all. */
  default Optional<View<Frame>> frame() {
    return Optional.empty();
  }
}

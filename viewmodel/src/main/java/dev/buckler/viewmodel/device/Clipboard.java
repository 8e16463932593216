package dev.buckler.viewmodel.device;

import java.util.Optional;

/** The system's clipboard. It can be injected, and replaced in tests. Use it on the UI thread. */
public interface Clipboard {
  /** The text on the clipboard, if it holds any. */
  Optional<String> text();

  /** Puts {@code text} in place of all that the clipboard holds. */
  void setText(String text);
}

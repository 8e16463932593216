package dev.buckler.view.internal.app;

import dev.buckler.viewmodel.device.Clipboard;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.DataFormat;

/** JavaFX's system clipboard. */
final class FxClipboard implements Clipboard {
  @Override
  public Optional<String> text() {
    return Optional.ofNullable(javafx.scene.input.Clipboard.getSystemClipboard().getString());
  }

  @Override
  public void setText(String text) {
    javafx.scene.input.Clipboard.getSystemClipboard()
        .setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }
}

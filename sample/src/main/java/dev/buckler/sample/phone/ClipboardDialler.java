package dev.buckler.sample.phone;

import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.device.Clipboard;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Copies the number, for the user to paste into a telephone program. */
final class ClipboardDialler implements Dialler {
  private final Clipboard clipboard;

  @Inject
  ClipboardDialler(Clipboard clipboard) {
    this.clipboard = clipboard;
  }

  @Override
  public CompletionStage<Phrase> call(String number) {
    clipboard.setText(number);
    return CompletableFuture.completedStage(Texts.get("phone.copied", number));
  }
}

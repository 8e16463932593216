package dev.buckler.sample.phone;

import dev.buckler.host.platform.LinkLauncher;
import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.text.Phrase;
import jakarta.inject.Inject;
import java.util.concurrent.CompletionStage;

/** Hands the number to the system's telephone program. */
final class LinkDialler implements Dialler {
  private final LinkLauncher launcher;

  @Inject
  LinkDialler(LinkLauncher launcher) {
    this.launcher = launcher;
  }

  @Override
  public CompletionStage<Phrase> call(String number) {
    return launcher.call(number).thenApply(opened -> Texts.get("phone.calling", number));
  }
}

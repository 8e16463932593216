package dev.buckler.sample.phone;

import dev.buckler.viewmodel.text.Phrase;
import java.util.concurrent.CompletionStage;

/** Starts a telephone call, as far as this system can. Use it on the UI thread. */
public interface Dialler {
  /** Calls {@code number}, and says what to tell the user. */
  CompletionStage<Phrase> call(String number);
}

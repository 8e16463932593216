package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.text.Phrase;
import java.util.List;

/**
 * What a built-in dialog asks.
 *
 * @param answers the buttons that answer it; every kind but an alert also has Cancel
 * @param initial a prompt's first text
 */
public record Question(
    Kind kind, Phrase title, Phrase message, List<Phrase> answers, String initial) {

  /** The built-in dialogs. */
  public enum Kind {
    ALERT,
    CONFIRM,
    DESTRUCTIVE,
    PROMPT,
    CHOICE
  }

  public Question {
    requireNonNull(title, "title");
    requireNonNull(message, "message");
    requireNonNull(initial, "initial");
  }
}

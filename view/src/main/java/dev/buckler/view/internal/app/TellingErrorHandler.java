package dev.buckler.view.internal.app;

import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.internal.navigation.DialogWording;
import dev.buckler.viewmodel.text.Phrase;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.Logger;

/**
 * The default error handler. It logs every failure and tells the user, but shows one dialog at a
 * time, and keeps quiet about a failure that comes straight back.
 */
final class TellingErrorHandler implements ErrorHandler {
  private static final Duration QUIET = Duration.ofSeconds(10);
  private static final int LONGEST_MESSAGE = 400;

  private final Logger log;
  private final Dialogs dialogs;
  private final Clock clock;
  private final Set<String> told = new HashSet<>();
  private Instant quietUntil = Instant.MIN;
  private boolean telling;

  TellingErrorHandler(Logger log, Dialogs dialogs, Clock clock) {
    this.log = log;
    this.dialogs = dialogs;
    this.clock = clock;
  }

  @Override
  public void handle(String where, Throwable failure) {
    log.error("{} failed", where, failure);
    if (!telling && !clock.instant().isBefore(quietUntil)) {
      told.clear();
    }
    // The message is left out, since a failure on every frame may word each one differently.
    boolean news = told.add(where + failure.getClass().getName());
    quietUntil = clock.instant().plus(QUIET);
    if (news && !telling) {
      tell(failure);
    }
  }

  private void tell(Throwable failure) {
    telling = true;
    var unused =
        dialogs
            .alert(DialogWording.FAILED, Phrase.of(words(failure)))
            .handle(
                (seen, unshown) -> {
                  telling = false;
                  quietUntil = clock.instant().plus(QUIET);
                  if (unshown != null) {
                    log.error("The failure could not be shown", unshown);
                  }
                  return null;
                });
  }

  private static String words(Throwable failure) {
    String message = failure.getLocalizedMessage();
    if (message == null || message.isBlank()) {
      return failure.getClass().getSimpleName();
    }
    return message.length() > LONGEST_MESSAGE
        ? message.substring(0, LONGEST_MESSAGE) + "…"
        : message;
  }
}

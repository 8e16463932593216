package dev.buckler.view.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.text.Phrase;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.slf4j.event.EventRecordingLogger;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.SubstituteLogger;

class TellingErrorHandlerTest {
  private final Queue<SubstituteLoggingEvent> logged = new ArrayDeque<>();
  private final List<String> shown = new ArrayList<>();
  private CompletableFuture<Void> dialog;
  private Instant now = Instant.EPOCH;

  private final ErrorHandler handler =
      new TellingErrorHandler(
          new EventRecordingLogger(new SubstituteLogger("test", logged, false), logged),
          (Dialogs)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {Dialogs.class},
                  (dialogs, alert, arguments) -> {
                    shown.add(((Phrase) arguments[1]).in(Locale.ROOT));
                    dialog = new CompletableFuture<>();
                    return dialog;
                  }),
          ((InstantSource) () -> now).withZone(ZoneOffset.UTC));

  @Test
  void aFloodIsLoggedWholeButShownOnce() {
    for (int i = 0; i < 100; i++) {
      handler.handle("Cell " + i, new IOException("The disk is full"));
    }
    assertThat(logged).hasSize(100);
    assertThat(shown).containsExactly("The disk is full");
  }

  @Test
  void aFailureThatKeepsComingIsShownAgainOnlyAfterAPause() {
    for (int second = 0; second < 30; second++) {
      handler.handle("A timer", new IOException("Second " + second));
      dialog.complete(null);
      now = now.plusSeconds(1);
    }
    handler.handle("Saving", new IllegalStateException());
    dialog.complete(null);
    now = now.plusSeconds(10);
    handler.handle("A timer", new IOException("Later"));
    assertThat(shown).containsExactly("Second 0", "IllegalStateException", "Later");
  }

  @Test
  void aDialogThatCannotBeShownIsOnlyLogged() {
    handler.handle("Saving", new IOException("The disk is full"));
    dialog.completeExceptionally(new IllegalStateException("no window"));
    assertThat(logged).last().extracting("message").isEqualTo("The failure could not be shown");
    assertThat(shown).hasSize(1);
  }
}

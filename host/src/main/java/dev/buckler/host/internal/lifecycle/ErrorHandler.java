package dev.buckler.host.internal.lifecycle;

import dev.buckler.host.internal.logging.Loggers;
import dev.buckler.host.settings.SettingsException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the failures that have no caller, and logs them until the application wants them. */
public final class ErrorHandler implements Consumer<Throwable> {
  private final Loggers loggers;
  private volatile @Nullable Consumer<? super Throwable> handler;

  public ErrorHandler(Loggers loggers) {
    this.loggers = loggers;
  }

  public void replace(Consumer<? super Throwable> newHandler) {
    handler = newHandler;
  }

  @Override
  public void accept(Throwable failure) {
    Consumer<? super Throwable> current = handler;
    if (current == null) {
      log(failure);
      return;
    }
    try {
      current.accept(failure);
    } catch (RuntimeException | Error handlerFailure) {
      log(failure);
      loggers.host().error("The error handler failed.", handlerFailure);
    }
  }

  private void log(Throwable failure) {
    if (failure instanceof SettingsException) {
      loggers.host().error(failure.getMessage());
    } else {
      loggers.host().error(failure.getMessage(), failure);
    }
  }
}

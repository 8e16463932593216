package dev.buckler.host.internal.logging;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.AbstractLogger;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.SubstituteLoggerFactory;
import org.slf4j.spi.CallerBoundaryAware;
import org.slf4j.spi.LoggingEventBuilder;

/**
 * A logger that obeys {@code Logging:LogLevel} and writes to the application's own back end, or to
 * the console if there is none. SLF4J is not started until a message passes the rules.
 */
final class LevelledLogger extends LegacyAbstractLogger {
  private static final long serialVersionUID = 1L;

  private static volatile boolean slf4jHasStarted;

  private final transient Loggers owner;
  private transient volatile Threshold threshold = new Threshold(LogLevels.EMPTY, LogLevels.UNSET);

  /** The outcome of the rules, kept for as long as they stay the same. */
  private record Threshold(LogLevels rules, int level) {}

  LevelledLogger(String name, Loggers owner) {
    this.name = name;
    this.owner = owner;
  }

  @Override
  public boolean isTraceEnabled() {
    return allows(Level.TRACE);
  }

  @Override
  public boolean isDebugEnabled() {
    return allows(Level.DEBUG);
  }

  @Override
  public boolean isInfoEnabled() {
    return allows(Level.INFO);
  }

  @Override
  public boolean isWarnEnabled() {
    return allows(Level.WARN);
  }

  @Override
  public boolean isErrorEnabled() {
    return allows(Level.ERROR);
  }

  @Override
  protected String getFullyQualifiedCallerName() {
    return AbstractLogger.class.getName();
  }

  @Override
  protected void handleNormalizedLoggingCall(
      Level level,
      @Nullable Marker marker,
      @Nullable String pattern,
      Object @Nullable [] arguments,
      @Nullable Throwable failure) {
    Logger backEnd = backEnd();
    if (backEnd == null) {
      ConsoleLine.print(
          level, name, MessageFormatter.basicArrayFormat(pattern, arguments), failure);
      return;
    }
    LoggingEventBuilder event = backEnd.atLevel(level).setCause(failure);
    if (event instanceof CallerBoundaryAware located) {
      located.setCallerBoundary(getFullyQualifiedCallerName());
    }
    if (marker != null) {
      event = event.addMarker(marker);
    }
    event.log(pattern, Objects.requireNonNullElse(arguments, new Object[0]));
  }

  @SuppressWarnings("ReferenceEquality") // New rules are a new object.
  private boolean allows(Level level) {
    Threshold known = threshold;
    LogLevels rules = owner.levels();
    if (known.rules() != rules) {
      known = new Threshold(rules, rules.thresholdOf(name));
      threshold = known;
    }
    if (level.toInt() < known.level()) {
      return false;
    }
    Logger backEnd = backEnd();
    if (backEnd != null) {
      return backEnd.isEnabledForLevel(level);
    }
    return known.level() != LogLevels.UNSET || level.toInt() >= Level.INFO.toInt();
  }

  private @Nullable Logger backEnd() {
    ILoggerFactory factory = owner.equals(Loggers.SHARED) ? owner : boundFactory();
    return factory instanceof Loggers ? null : factory.getLogger(name);
  }

  /**
   * SLF4J starts under its class's lock. A thread that does not wait for it gets a substitute, and
   * SLF4J then warns about the messages that it had to replay.
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private static ILoggerFactory boundFactory() {
    if (!slf4jHasStarted) {
      synchronized (LoggerFactory.class) {
        slf4jHasStarted = !(LoggerFactory.getILoggerFactory() instanceof SubstituteLoggerFactory);
      }
    }
    return LoggerFactory.getILoggerFactory();
  }
}

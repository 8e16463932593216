package dev.buckler.host.internal.logging;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;

/** One host's loggers, and the levels that they follow. */
public final class Loggers implements ILoggerFactory {
  /** Serves {@code LoggerFactory}, which knows no host, with the levels of the latest one. */
  static final Loggers SHARED = new Loggers();

  private final ConcurrentMap<String, Logger> loggers = new ConcurrentHashMap<>();
  private volatile LogLevels levels = LogLevels.EMPTY;

  /** Applies new levels, also to the loggers that were handed out already. */
  public void follow(LogLevels newLevels) {
    levels = newLevels;
    SHARED.levels = newLevels;
  }

  @Override
  public Logger getLogger(String name) {
    Logger logger = loggers.get(name);
    if (logger != null) {
      return logger;
    }
    Logger created = new LevelledLogger(name, this);
    Logger raced = loggers.putIfAbsent(name, created);
    return raced != null ? raced : created;
  }

  /** The logger for the host's own messages. */
  public Logger host() {
    return getLogger("dev.buckler.host");
  }

  LogLevels levels() {
    return levels;
  }
}

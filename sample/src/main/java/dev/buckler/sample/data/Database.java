package dev.buckler.sample.data;

import static java.util.Objects.requireNonNull;

import dev.buckler.host.platform.AppFolders;
import dev.buckler.sample.Texts;
import dev.buckler.sample.status.Trouble;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.sqlite.SQLiteConfig;

/** The SQLite file. Every method blocks, so call it off the UI thread. */
@Singleton
final class Database {
  /** Something to do inside one transaction. */
  interface Transaction<T> {
    T run(Connection connection) throws SQLException;
  }

  private static final int WAIT_FOR_LOCK_MILLIS = 1_500;
  private static final int SQLITE_BUSY = 5;
  private static final int SQLITE_LOCKED = 6;
  private static final int SQLITE_CORRUPT = 11;
  private static final int SQLITE_NOTADB = 26;
  private static final int HEADER_BYTES = 100;

  private final Path file;
  private final int people;
  private final Logger log;
  private boolean prepared;

  @Inject
  Database(SampleOptions options, AppFolders folders, Logger log) {
    people = options.people();
    file =
        options
            .database()
            .orElse(folders.data().resolve("staff-" + people + ".db"))
            .toAbsolutePath();
    this.log = log;
  }

  /**
   * Runs {@code work}, and commits it or none of it.
   *
   * @throws Trouble if the file is locked, damaged or not ours; it is then left as it is
   */
  <T> T run(Transaction<T> work) {
    try {
      prepare();
      return inTransaction(work);
    } catch (SQLException failure) {
      throw explain(failure);
    } catch (IOException failure) {
      throw trouble("database.unusable", failure);
    }
  }

  private synchronized void prepare() throws SQLException, IOException {
    if (prepared) {
      return;
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    // SQLite takes a file of one byte for an empty database, and would write over it.
    if (Files.isRegularFile(file) && Files.size(file) > 0 && Files.size(file) < HEADER_BYTES) {
      throw trouble("database.damaged", null);
    }
    inTransaction(this::checkOrCreate);
    prepared = true;
  }

  private Schema.State checkOrCreate(Connection connection) throws SQLException {
    Schema.State state = Schema.inspect(connection);
    switch (state) {
      case EMPTY -> {
        Schema.create(connection);
        PeopleTable.save(connection, FictitiousStaff.of(people));
        log.info("Created {} with {} fictitious people", file, people);
      }
      case CURRENT -> log.info("Opened {}", file);
      case DAMAGED -> throw trouble("database.damaged", null);
      case FOREIGN -> throw trouble("database.foreign", null);
      case NEWER -> throw trouble("database.newer", null);
    }
    return state;
  }

  private <T> T inTransaction(Transaction<T> work) throws SQLException {
    var config = new SQLiteConfig();
    config.setBusyTimeout(WAIT_FOR_LOCK_MILLIS);
    // As a URI, a question mark in the path cannot start the driver's options.
    try (Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri())) {
      connection.setAutoCommit(false);
      T result = work.run(connection);
      connection.commit();
      return result;
    }
  }

  private Trouble explain(SQLException failure) {
    String key =
        switch (failure.getErrorCode() & 0xff) {
          case SQLITE_BUSY, SQLITE_LOCKED -> "database.locked";
          case SQLITE_CORRUPT, SQLITE_NOTADB -> "database.damaged";
          default -> "database.unusable";
        };
    return trouble(key, failure);
  }

  private Trouble trouble(String key, @Nullable Exception cause) {
    var trouble = new Trouble(Texts.get(key, file, String.valueOf(cause)), cause);
    log.warn("{}", trouble.getMessage());
    return trouble;
  }
}

package dev.buckler.sample.data;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The tables, and the marks by which a file shows that it has them. */
final class Schema {
  enum State {
    EMPTY,
    CURRENT,
    NEWER,
    FOREIGN,
    DAMAGED
  }

  /** Kept in SQLite's {@code user_version}. A change to the tables raises it, with a migration. */
  private static final int VERSION = 1;

  /** "STAF" in ASCII, kept in SQLite's {@code application_id}. */
  private static final int APPLICATION = 0x53544146;

  private Schema() {}

  /** Finds out what the file is, and only reads it. */
  static State inspect(Connection connection) throws SQLException {
    if (!ask(connection, "PRAGMA quick_check(1)").equals("ok")) {
      return State.DAMAGED;
    }
    int application = Integer.parseInt(ask(connection, "PRAGMA application_id"));
    int version = Integer.parseInt(ask(connection, "PRAGMA user_version"));
    if (application == APPLICATION) {
      return version > VERSION ? State.NEWER : State.CURRENT;
    }
    boolean bare = ask(connection, "SELECT count(*) FROM sqlite_schema").equals("0");
    return bare && application == 0 && version == 0 ? State.EMPTY : State.FOREIGN;
  }

  static void create(Connection connection) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      sql.execute(
          """
          CREATE TABLE person (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            first_name TEXT NOT NULL, last_name TEXT NOT NULL, title TEXT NOT NULL,
            department TEXT NOT NULL, role TEXT NOT NULL, active INTEGER NOT NULL,
            email TEXT NOT NULL, phone TEXT NOT NULL, started TEXT NOT NULL,
            hours INTEGER NOT NULL, notes TEXT NOT NULL,
            folded TEXT NOT NULL
          ) STRICT\
          """);
      sql.execute("CREATE INDEX person_by_name ON person (folded)");
      sql.execute("CREATE INDEX person_by_email ON person (email COLLATE NOCASE)");
      sql.execute("PRAGMA application_id = " + APPLICATION);
      sql.execute("PRAGMA user_version = " + VERSION);
    }
  }

  private static String ask(Connection connection, String query) throws SQLException {
    try (Statement sql = connection.createStatement();
        ResultSet row = sql.executeQuery(query)) {
      return row.next() ? row.getString(1) : "";
    }
  }
}

package dev.buckler.sample.data;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Moves people in and out of their table. */
final class PeopleTable {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final String COLUMNS =
      "id, first_name, last_name, title, department, role, active, email, phone, started, hours, notes";

  private PeopleTable() {}

  /** Text as it is searched and sorted: in lower case, without accents. */
  static String fold(String text) {
    String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return ACCENTS.matcher(apart).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The people that fit {@code condition}, by last name. Each {@code ?} in it takes a value. */
  static List<Person> select(Connection connection, String condition, List<?> values)
      throws SQLException {
    String query = "SELECT " + COLUMNS + " FROM person WHERE " + condition + " ORDER BY folded";
    try (PreparedStatement sql = connection.prepareStatement(query)) {
      fill(sql, values);
      var people = new ArrayList<Person>();
      try (ResultSet row = sql.executeQuery()) {
        while (row.next()) {
          people.add(read(row));
        }
      }
      return people;
    }
  }

  static void save(Connection connection, Collection<Person> people) throws SQLException {
    String change =
        "REPLACE INTO person ("
            + COLUMNS
            + ", folded) VALUES (nullif(?, 0)"
            + ", ?".repeat(12)
            + ")";
    try (PreparedStatement sql = connection.prepareStatement(change)) {
      for (Person person : people) {
        fill(sql, values(person));
        sql.addBatch();
      }
      sql.executeBatch();
    }
  }

  static void delete(Connection connection, Collection<Long> ids) throws SQLException {
    try (PreparedStatement sql = connection.prepareStatement("DELETE FROM person WHERE id = ?")) {
      for (long id : ids) {
        sql.setLong(1, id);
        sql.executeUpdate();
      }
    }
  }

  private static void fill(PreparedStatement sql, List<?> values) throws SQLException {
    for (int i = 0; i < values.size(); i++) {
      sql.setObject(i + 1, values.get(i));
    }
  }

  private static List<Object> values(Person person) {
    return List.of(
        person.id(),
        person.firstName(),
        person.lastName(),
        person.title(),
        person.department().name(),
        person.role().name(),
        person.active(),
        person.email(),
        person.phone(),
        person.started().toString(),
        person.hours(),
        person.notes(),
        fold(
            String.join(
                "\t", person.lastName(), person.firstName(), person.title(), person.email())));
  }

  private static Person read(ResultSet row) throws SQLException {
    return new Person(
        row.getLong("id"),
        row.getString("first_name"),
        row.getString("last_name"),
        row.getString("title"),
        Department.valueOf(row.getString("department")),
        Role.valueOf(row.getString("role")),
        row.getBoolean("active"),
        row.getString("email"),
        row.getString("phone"),
        LocalDate.parse(row.getString("started")),
        row.getInt("hours"),
        row.getString("notes"));
  }
}

package dev.buckler.sample.data;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds people. Every method blocks, and fails with {@link Trouble} if the database does. */
@Singleton
public final class Directory {
  private static final int MOST_WORDS = 32;

  private final Database database;

  @Inject
  Directory(Database database) {
    this.database = database;
  }

  /** Those in {@code department} whose name, title or address has every word of {@code query}. */
  public List<Person> search(String query, Department department) {
    List<String> teams =
        Department.teams().stream().filter(department::includes).map(Department::name).toList();
    List<String> words =
        Pattern.compile("\\s+").splitAsStream(PeopleTable.fold(query)).limit(MOST_WORDS).toList();
    String condition =
        "department IN (?"
            + ", ?".repeat(teams.size() - 1)
            + ")"
            + " AND instr(folded, ?)".repeat(words.size());
    return select(condition, Stream.concat(teams.stream(), words.stream()).toList());
  }

  public Optional<Person> find(long id) {
    return select("id = ?", List.of(id)).stream().findFirst();
  }

  /** Whoever has {@code email}, other than the person with the id {@code except}. */
  public Optional<Person> ownerOf(String email, long except) {
    return select("email = ? COLLATE NOCASE AND id <> ?", List.of(email, except)).stream()
        .findFirst();
  }

  private List<Person> select(String condition, List<?> values) {
    return database.run(connection -> PeopleTable.select(connection, condition, values));
  }
}

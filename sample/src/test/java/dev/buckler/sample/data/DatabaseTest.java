package dev.buckler.sample.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.host.platform.AppFolders;
import dev.buckler.sample.status.Trouble;
import dev.buckler.testkit.TestUiThread;
import dev.buckler.viewmodel.message.Messenger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.helpers.NOPLogger;

class DatabaseTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("my staff #1 100%.db");
  }

  private Database open() {
    var options = new SampleOptions(30, Optional.of(file()));
    return new Database(options, AppFolders.under(folder), NOPLogger.NOP_LOGGER);
  }

  private List<Person> search(String query) {
    return new Directory(open()).search(query, Department.COMPANY);
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + file().toUri());
  }

  private void execute(String change) throws SQLException {
    try (Connection connection = connect();
        Statement sql = connection.createStatement()) {
      sql.execute(change);
    }
  }

  private void assertRefusedAndUntouched(String explanation) throws IOException {
    byte[] before = Files.readAllBytes(file());
    assertThatThrownBy(() -> search(""))
        .isInstanceOf(Trouble.class)
        .hasMessageContainingAll(file().toString(), explanation);
    assertThat(file()).hasBinaryContent(before);
  }

  @Test
  void firstRunFillsTheFileAndLaterOnesKeepIt() throws SQLException {
    assertThat(search("")).containsExactlyInAnyOrderElementsOf(FictitiousStaff.of(30));
    execute("DELETE FROM person");
    assertThat(search("")).isEmpty();
  }

  @Test
  void searchIgnoresCaseAndAccentsAndTakesItsTextAsText() {
    Person someone = search("").get(0);
    assertThat(search(" " + someone.name().toUpperCase(Locale.ROOT).replace('A', 'Á')))
        .contains(someone);
    assertThat(Stream.of("%", "_", "' OR 1=1 --", "?")).allMatch(text -> search(text).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50, 5_000})
  void fileThatIsNoDatabaseIsNeverOverwritten(int length) throws IOException {
    Files.writeString(file(), "x".repeat(length));
    assertRefusedAndUntouched("is damaged");
  }

  @Test
  void truncatedDatabaseIsNeverOverwritten() throws IOException {
    search("");
    Files.write(file(), Arrays.copyOf(Files.readAllBytes(file()), 6_000));
    assertRefusedAndUntouched("is damaged");
  }

  @Test
  void anotherProgramsDatabaseIsNeverOverwritten() throws Exception {
    execute("CREATE TABLE recipe (name TEXT)");
    assertRefusedAndUntouched("belongs to another program");
  }

  @Test
  void newerSchemaIsNeverOverwritten() throws Exception {
    search("");
    execute("PRAGMA user_version = 2");
    assertRefusedAndUntouched("newer version");
  }

  @Test
  void changeThatMeetsALockIsKeptForAnotherTry() throws SQLException {
    try (var thread = TestUiThread.start()) {
      var work = new UnitOfWork(open(), new Messenger(thread));
      work.delete(search(""));
      try (Connection other = connect();
          Statement sql = other.createStatement()) {
        sql.execute("BEGIN EXCLUSIVE");
        assertThatThrownBy(work::commit).hasMessageStartingWith("Another program is using");
      }
      assertThat(search("")).hasSize(30);
      work.commit();
      assertThat(search("")).isEmpty();
      assertThat(work.hasChanges()).isFalse();
    }
  }
}

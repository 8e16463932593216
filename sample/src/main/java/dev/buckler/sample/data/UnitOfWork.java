package dev.buckler.sample.data;

import dev.buckler.inject.Scoped;
import dev.buckler.viewmodel.message.Messenger;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The changes that one page has made and not yet saved. Each page has its own, and they are saved
 * together or not at all.
 */
@Scoped
public final class UnitOfWork {
  private final Database database;
  private final Messenger messenger;
  private final Queue<Change> pending = new ConcurrentLinkedQueue<>();

  private interface Change {
    void apply(Connection connection) throws SQLException;
  }

  @Inject
  UnitOfWork(Database database, Messenger messenger) {
    this.database = database;
    this.messenger = messenger;
  }

  public void save(List<Person> people) {
    List<Person> saved = List.copyOf(people);
    pending.add(connection -> PeopleTable.save(connection, saved));
  }

  public void delete(List<Person> people) {
    List<Long> ids = people.stream().map(Person::id).toList();
    pending.add(connection -> PeopleTable.delete(connection, ids));
  }

  public boolean hasChanges() {
    return !pending.isEmpty();
  }

  public void discard() {
    pending.clear();
  }

  /**
   * Writes the changes, and says how many there were. It blocks. If it fails, they are kept for
   * another try.
   */
  public synchronized int commit() {
    List<Change> changes = List.copyOf(pending);
    int written =
        database.run(
            connection -> {
              for (Change change : changes) {
                change.apply(connection);
              }
              return changes.size();
            });
    pending.removeAll(changes);
    messenger.publish(new PeopleChanged());
    return written;
  }
}

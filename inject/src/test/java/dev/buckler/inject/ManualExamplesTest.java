package dev.buckler.inject;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

/** The examples of docs/services.md. */
class ManualExamplesTest {
  interface Directory {}

  interface Dialler {}

  record MacDialler() implements Dialler {}

  record NoDialler() implements Dialler {}

  record FakeDirectory() implements Directory {}

  record CachingDirectory(Directory inner) implements Directory {}

  record Person(String name) {}

  interface Repository<T> {}

  record PersonTable() implements Repository<Person> {}

  @Singleton
  static final class SqlDirectory implements Directory {
    final Clock clock;

    @Inject
    SqlDirectory(Clock clock) {
      this.clock = clock;
    }
  }

  static final class UnitOfWork implements AutoCloseable {
    boolean closed;

    @Override
    public void close() {
      closed = true;
    }
  }

  record PersonRow(@Given Person person, Directory directory) {}

  private static Services registrations() {
    var services = new Services();
    services.addSingleton(Directory.class).to(SqlDirectory.class);
    services.addScoped(UnitOfWork.class);
    services.addInstance(ZoneId.class, ZoneId.of("UTC"));
    services
        .addSingleton(Clock.class)
        .from(r -> Clock.system(r.get(ZoneId.class)))
        .needs(ZoneId.class);
    services.addSingleton(new Key<Repository<Person>>() {}).to(PersonTable.class);
    return services;
  }

  @Test
  void registerAndResolve() {
    Services services = registrations();
    try (Container container = services.build()) {
      Directory directory = container.get(Directory.class);
      assertThat(((SqlDirectory) directory).clock.getZone()).isEqualTo(ZoneId.of("UTC"));
    }
  }

  @Test
  void chooseAnImplementation() {
    Services services = registrations().environment("Development");
    services.addSingleton(Directory.class).to(FakeDirectory.class).inEnvironment("Development");
    services.addSingleton(Dialler.class).to(MacDialler.class).on(OperatingSystem.MAC);
    services.addSingleton(Dialler.class).to(NoDialler.class).ifAbsent();
    Container container = services.operatingSystem(OperatingSystem.LINUX).build();

    assertThat(container.get(Directory.class)).isInstanceOf(FakeDirectory.class);
    assertThat(container.get(Dialler.class)).isInstanceOf(NoDialler.class);
  }

  @Test
  void replaceAndDecorate() {
    Services services = registrations();
    services.addInstance(Directory.class, new FakeDirectory()).replacing();
    services.decorate(Directory.class).with(CachingDirectory.class);

    assertThat(services.build().get(Directory.class))
        .isEqualTo(new CachingDirectory(new FakeDirectory()));
  }

  @Test
  void openAScope() {
    Services services = registrations();
    var person = new Person("Fictitious Fran");
    UnitOfWork work;
    services.addSuppliedByScope(Person.class);
    Container container = services.build();
    try (Scope scope = container.openScope().supply(Person.class, person)) {
      work = scope.get(UnitOfWork.class);
      PersonRow row = scope.create(PersonRow.class, person);
      assertThat(row).isEqualTo(new PersonRow(person, container.get(Directory.class)));
    }
    assertThat(work.closed).isTrue();
  }
}

package dev.buckler.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import jakarta.inject.Qualifier;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LookupTest {
  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @interface Backup {}

  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @interface Region {
    String value();
  }

  interface Repository<T> {}

  record Table<T>(T sample) implements Repository<T> {
    @Inject
    Table {}
  }

  record Texts(
      String plain, @Named("a") String named, @Backup String backup, @Region("eu") String region) {}

  record Row(String label, @Given String name, int number, Optional<Thread> none) {}

  private final Services services = new Services();
  private final AtomicInteger made = new AtomicInteger();

  @Test
  void namesAndQualifiersTellServicesApart() {
    Region europe =
        Texts.class.getDeclaredConstructors()[0].getParameters()[3].getAnnotation(Region.class);
    services.addInstance(String.class, "plain");
    services.addInstance(String.class, "named").named("a");
    services.addInstance(String.class, "backup").qualifiedBy(Backup.class);
    services.addInstance(Key.of(String.class).qualifiedBy(europe), "europe");
    services.addTransient(Texts.class);

    assertThat(services.build().get(Texts.class))
        .isEqualTo(new Texts("plain", "named", "backup", "europe"));
  }

  @Test
  void typeArgumentsTellServicesApartAndReachAGenericImplementation() {
    services.addInstance(int.class, 7);
    services.addInstance(new Key<Repository<String>>() {}, new Table<>("text"));
    services.addSingleton(new Key<Repository<Integer>>() {}).to(new Key<Table<Integer>>() {});
    Container container = services.build();

    assertThat(container.get(Key.<Repository<String>>generic(Repository.class, String.class)))
        .isEqualTo(new Table<>("text"));
    assertThat(container.get(new Key<Repository<Integer>>() {})).isEqualTo(new Table<>(7));
    assertThat(container.get(new Key<List<Repository<?>>>() {})).hasSize(2);
    assertThat(container.canSupply(new Key<Repository<Long>>() {})).isFalse();
  }

  @Test
  void listHasEveryImplementationInOrderAndMapHasTheNamedOnes() {
    services.addInstance(String.class, "1").named("z");
    services.addInstance(String.class, "2");
    services.addInstance(String.class, "3").named("a");
    services.addInstance(String.class, "4");
    Container container = services.build();

    assertThat(container.all(String.class)).isUnmodifiable().containsExactly("1", "2", "3", "4");
    assertThat(container.get(new Key<List<? extends String>>() {}.named("a"))).hasToString("[3]");
    assertThat(container.get(new Key<Map<String, String>>() {}))
        .containsExactly(entry("z", "1"), entry("a", "3"));
    assertThat(container.all(Thread.class)).isEmpty();
  }

  @Test
  void registeredListWinsOverAGatheredOne() {
    services.addInstance(String.class, "single");
    services.addInstance(new Key<List<String>>() {}, List.of("whole"));

    assertThat(services.build().all(String.class)).containsExactly("whole");
  }

  @Test
  void optionalIsEmptyOnlyIfTheServiceIsAbsent() {
    services.addInstance(String.class, "here");
    Container container = services.build();

    assertThat(container.get(new Key<Optional<String>>() {})).contains("here");
    assertThat(container.canSupply(Key.of(Thread.class))).isFalse();
    assertThat(container.get(new Key<Optional<Thread>>() {})).isEmpty();
    assertThat(container.get(new Key<Optional<Provider<Thread>>>() {})).isEmpty();
    assertThatThrownBy(() -> container.get(new Key<Optional<Table<Thread>>>() {}))
        .hasMessageContaining("Optional<Table<Thread>> -> Table<Thread> -> Thread");
  }

  @Test
  void providerAsksEachTimeAndLazyOnceAndNeitherInAdvance() {
    services.addTransient(Integer.class).named("n").from(request -> made.incrementAndGet());
    Container container = services.build();
    Provider<Integer> provider = container.get(new Key<Provider<Integer>>() {}.named("n"));
    Lazy<Integer> lazy = container.get(new Key<Map<String, Lazy<Integer>>>() {}).get("n");
    List<Provider<Integer>> all = container.get(new Key<List<Provider<Integer>>>() {});

    assertThat(container.canSupply(Key.of(Integer.class).named("n"))).isTrue();
    assertThat(made).hasValue(0);
    assertThat(List.of(provider.get(), provider.get(), lazy.get(), lazy.get(), all.get(0).get()))
        .containsExactly(1, 2, 3, 3, 4);
  }

  @Test
  void unregisteredClassIsCreatedWithSomeArgumentsGivenAndTheRestInjected() {
    services.addInstance(String.class, "injected");

    assertThat(services.build().create(Row.class, 4, "given"))
        .isEqualTo(new Row("injected", "given", 4, Optional.empty()));
  }

  @Test
  void wrongGivenArgumentsAreExplained() {
    Container container = services.build();

    assertThatThrownBy(() -> container.create(Row.class, "a", 1.5))
        .hasMessageContaining("given argument 2 (Double) fits no free parameter")
        .hasMessageContaining("takes [String, @Given String, Integer, Optional<Thread>]");
    assertThatThrownBy(() -> container.create(Row.class, "a", null))
        .hasMessageContaining("given argument 2 is null");
    assertThatThrownBy(() -> container.create(Row.class, 1))
        .hasMessageContaining("Nothing was given for @Given String");
  }

  @Test
  void classWithNoAnnotationIsNeverCreatedUnasked() {
    assertThatThrownBy(() -> services.build().get(StringBuilder.class))
        .hasMessage(
            """
            Cannot supply StringBuilder: 1 problem in the services.
              StringBuilder is not registered.
              Register it, or annotate its class with @Singleton, @Scoped or @Transient.""");
  }

  @Test
  void failureKeepsItsCauseNamesTheChainAndIsTriedAgain() {
    var full = new IOException("disk full");
    services
        .addSingleton(String.class)
        .from(
            request -> {
              if (made.incrementAndGet() == 1) {
                throw full;
              }
              return "second time";
            });
    Lazy<Table<String>> lazy = services.build().get(new Key<Lazy<Table<String>>>() {});

    assertThatThrownBy(lazy::get)
        .hasMessage(
            "Creating String failed: java.io.IOException: disk full\n  Table<String> -> String")
        .cause()
        .isSameAs(full);
    assertThat(lazy.get().sample()).isEqualTo("second time");
  }

  @Test
  void factoryThatReturnsNullIsNamed() {
    services.addSingleton(String.class).from(request -> null);

    assertThatThrownBy(() -> services.build().get(String.class))
        .hasMessageStartingWith("The factory of String returned null.");
  }

  @Test
  void keysAreValuesThatReadLikeSource() {
    Key<?> key = new Key<Map<String, List<?>>>() {}.qualifiedBy(Backup.class);

    assertThat(key).hasToString("@Backup Map<String, List<?>>");
    assertThat(Key.of(int.class).named("a"))
        .isEqualTo(new Key<Integer>() {}.named("a"))
        .hasSameHashCodeAs(Key.of(Integer.class).named("a"))
        .isNotEqualTo(Key.of(int.class));
  }

  @Test
  <T> void impossibleKeysAreRefused() {
    assertThatThrownBy(() -> new Key<List<T>>() {}.toString())
        .hasMessageContaining("cannot hold the type variable T");
    assertThatThrownBy(() -> Key.of(String.class).qualifiedBy(Deprecated.class))
        .hasMessage("@Deprecated is not a qualifier. Annotate it with @Qualifier.");
    assertThatThrownBy(() -> Key.of(String.class).qualifiedBy(Region.class))
        .hasMessageStartingWith("@Region needs a value for \"value\".");
  }
}

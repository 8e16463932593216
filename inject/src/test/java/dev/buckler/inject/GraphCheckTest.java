package dev.buckler.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class GraphCheckTest {
  interface Database {}

  record Sqlite() implements Database {}

  record Postgres() implements Database {}

  record Databse() {}

  record UnitOfWork(Database database) {}

  record ReportQuery(UnitOfWork work) {}

  record ReportCache(ReportQuery query) {}

  record Patient(Provider<UnitOfWork> work) {}

  record Archive(@Named("achive") Database database) {}

  record Hen(Egg egg) {}

  record Egg(Hen hen) {}

  record Owner(Lazy<Pet> pet) {}

  record Pet(Owner owner) {}

  record Nest<T>(Nest<List<T>> inner) {
    @Inject
    Nest {}
  }

  static final class Undecided {
    Undecided(int size) {}

    Undecided(String name) {}
  }

  private final Services services = new Services();

  private List<String> problems() {
    return catchThrowableOfType(ServiceException.class, services::build).problems();
  }

  @Test
  void singletonThatReachesAScopedServiceThroughTransientsIsRefusedWithTheChain() {
    services.addSingleton(Database.class).to(Sqlite.class);
    services.addScoped(UnitOfWork.class);
    services.addTransient(ReportQuery.class);
    services.addSingleton(ReportCache.class);

    assertThatThrownBy(services::build)
        .hasMessage(
            """
            Cannot start: 1 problem in the services.
              ReportCache (singleton) would keep UnitOfWork (scoped) alive:
                ReportCache -> ReportQuery -> UnitOfWork
              Make ReportCache scoped, or have it open a scope for each use.""");
  }

  @Test
  void captiveIsFoundBehindProvidersFactoriesAndDecorators() {
    services.addSuppliedByScope(UnitOfWork.class);
    services.addSingleton(Patient.class);
    services.addSingleton(String.class).from(request -> "").needs(UnitOfWork.class);
    services.addInstance(Database.class, new Sqlite());
    services.decorate(Database.class).using((inner, request) -> inner).needs(UnitOfWork.class);

    assertThat(problems())
        .hasSize(3)
        .anyMatch(text -> text.contains("Patient -> Provider<UnitOfWork> -> UnitOfWork"))
        .anyMatch(text -> text.contains("String -> UnitOfWork"))
        .anyMatch(text -> text.contains("decorator of Database -> UnitOfWork"));
  }

  @Test
  void captiveThatAFactoryDidNotDeclareIsRefusedWhenItRuns() {
    services.addScoped(Database.class).to(Sqlite.class);
    services.addSingleton(UnitOfWork.class).from(r -> new UnitOfWork(r.get(Database.class)));
    Scope scope = services.build().openScope();

    assertThatThrownBy(() -> scope.get(UnitOfWork.class))
        .hasMessageStartingWith("UnitOfWork (singleton) would keep Sqlite (scoped) alive:");
  }

  @Test
  void missingServiceIsReportedOnceWithTheChainAndANearMatch() {
    services.addScoped(UnitOfWork.class);
    services.addScoped(ReportQuery.class);
    services.addSingleton(Sqlite.class);
    services.addSingleton(String.class).from(request -> "").needs(Database.class);

    assertThat(problems())
        .containsExactly(
            """
            Database is not registered:
              ReportQuery -> UnitOfWork -> Database
            Also needed by String.
            Did you mean Sqlite?""");
  }

  @Test
  void nearMatchesCoverMisspeltNamesAndTypes() {
    services.addSingleton(Archive.class);
    services.addSingleton(Database.class).named("archive").to(Sqlite.class);
    services.addSingleton(String.class).from(request -> "").needs(Databse.class);

    assertThat(problems())
        .hasSize(2)
        .allMatch(text -> text.endsWith("Did you mean @Named(\"archive\") Database?"));
  }

  @Test
  void ambiguityNamesTheCandidates() {
    services.addSingleton(Database.class).to(Sqlite.class);
    services.addInstance(Database.class, new Postgres());
    services.addSingleton(UnitOfWork.class);

    assertThat(problems())
        .containsExactly(
            """
            Database is ambiguous: it could be Sqlite or an instance of Postgres:
              UnitOfWork -> Database
            Name them, inject a List of them, or mark one with replacing() or ifAbsent().""");
  }

  @Test
  void allProblemsComeInOneReportAndNothingIsCreated() {
    var made = new AtomicInteger();
    services.addSingleton(Integer.class).from(request -> made.incrementAndGet());
    services.addSingleton(Hen.class);
    services.addSingleton(Egg.class);
    services.addScoped(UnitOfWork.class);
    services.addSingleton(ReportQuery.class);
    services.addSingleton(Undecided.class);
    services.addSingleton(Runnable.class);

    assertThatThrownBy(services::build)
        .hasMessageStartingWith("Cannot start: 5 problems in the services.")
        .hasMessageContainingAll(
            "Hen -> Egg -> Hen",
            "Database is not registered",
            "would keep UnitOfWork (scoped) alive",
            "Undecided cannot be created: it has no constructor to inject.",
            "Runnable cannot be created: it is an interface.");
    assertThat(made).hasValue(0);
  }

  @Test
  void cycleThroughAFactorysDeclaredNeedsIsReportedWithItsPath() {
    services.addTransient(Hen.class).from(r -> new Hen(r.get(Egg.class))).needs(Egg.class);
    services.addTransient(Egg.class);

    assertThat(problems())
        .containsExactly(
            """
            Hen depends on itself:
              Hen -> Egg -> Hen
            Inject a Provider or Lazy for one link, and call it only after construction.""");
  }

  @Test
  void lazyLinkBreaksACycle() {
    services.addSingleton(Owner.class);
    services.addSingleton(Pet.class);
    Pet pet = services.build().get(Pet.class);

    assertThat(pet.owner().pet().get()).isSameAs(pet);
  }

  @Test
  void longCycleIsReportedBrieflyWithoutOverflowingTheStack() {
    int length = 20_000;
    for (int i = 0; i < length; i++) {
      Key<String> next = Key.of(String.class).named("" + (i + 1) % length);
      services.addSingleton(String.class).named("" + i).from(r -> r.get(next)).needs(next);
    }

    assertThat(problems()).singleElement().asString().contains("(19977 more)").hasSizeLessThan(999);
  }

  @Test
  void genericClassThatExpandsForEverIsRefused() {
    services.addTransient(new Key<Nest<String>>() {});

    assertThat(problems())
        .singleElement()
        .asString()
        .startsWith("Nest needs itself with ever longer type arguments");
  }

  @Test
  void decoratorThatCannotWorkIsReported() {
    services.addSingleton(Database.class).to(Sqlite.class);
    services.decorate(Database.class).with(Postgres.class);
    services.decorate(String.class).using((inner, request) -> inner);
    services.addInstance(Integer.class, 1);
    services.decorate(Integer.class);

    assertThat(problems())
        .map(text -> text.lines().findFirst().orElseThrow())
        .containsExactly(
            "Postgres cannot decorate Database, as it does not inject one.",
            "The decorator of Integer is incomplete.",
            "String is not registered.");
  }

  @Test
  void strictModeRefusesReflectionButNotFactories() {
    services.strict().addSingleton(Database.class).from(request -> new Sqlite());
    assertThat(services.build().get(Database.class)).isEqualTo(new Sqlite());

    services.addSingleton(UnitOfWork.class);
    assertThat(problems())
        .singleElement()
        .asString()
        .startsWith(
            "UnitOfWork cannot be created: it needs reflection, which strict mode refuses.");
  }

  @Test
  void failedLookUpLeavesTheContainerUsableAndFailsAlikeNextTime() {
    services.addScoped(Database.class).to(Sqlite.class);
    Scope scope = services.build().openScope();

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> scope.create(ReportCache.class))
          .hasMessageContaining("ReportCache -> ReportQuery");
    }
    assertThat(scope.create(UnitOfWork.class).database()).isSameAs(scope.get(Database.class));
  }
}

package dev.buckler.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RegistrationTest {
  interface Reader {}

  interface Writer {}

  static class Store implements Reader, Writer {}

  @Singleton
  static final class SharedStore implements Reader, Writer {}

  record Named(String name) implements Reader {}

  record Cached(Reader inner) implements Reader {}

  record Log(Optional<Class<?>> receiver) {}

  record Client(Log log, Lazy<Log> lazy, List<Log> all) {}

  private final Services services = new Services();

  private Registration<Reader> reader(String name) {
    return services.addInstance(Reader.class, new Named(name));
  }

  private Reader winner() {
    return services.build().get(Reader.class);
  }

  @Test
  void oneClassUnderSeveralTypesSharesItsInstance() {
    services.addSingleton(Store.class).as(Reader.class).as(Writer.class);
    Container container = services.build();

    assertThat(container.get(Reader.class))
        .isSameAs(container.get(Writer.class))
        .isSameAs(container.get(Store.class));
  }

  @Test
  void singletonAnnotationMeansOneInstanceHoweverItIsReached() {
    services.addSingleton(Reader.class).to(SharedStore.class);
    services.addSingleton(Writer.class).to(SharedStore.class);
    Container container = services.build();

    assertThat(container.get(Reader.class))
        .isSameAs(container.get(Writer.class))
        .isSameAs(container.get(SharedStore.class));
  }

  @Test
  void lifetimeInCodeWinsOverTheAnnotation() {
    services.addTransient(SharedStore.class);
    Container container = services.build();

    assertThat(container.get(SharedStore.class)).isNotSameAs(container.get(SharedStore.class));
  }

  @Test
  void defaultAppliesOnlyIfNothingElseIsRegisteredEarlierOrLater() {
    reader("first default").ifAbsent();
    reader("second default").ifAbsent();
    assertThat(winner()).isEqualTo(new Named("first default"));

    reader("own");
    reader("third default").ifAbsent();
    assertThat(services.build().all(Reader.class)).containsExactly(new Named("own"));
  }

  @Test
  void replacementWinsWhateverTheOrderAndTheReplacedIsNotChecked() {
    services.addSingleton(Reader.class).to(Cached.class);
    reader("fake").replacing();
    reader("later").when(() -> true);

    assertThat(services.build().all(Reader.class)).containsExactly(new Named("fake"));
    reader("last fake").replacing();
    assertThat(winner()).isEqualTo(new Named("last fake"));
  }

  @Test
  void furtherTypesOfAReplacedServiceLeadToItsReplacement() {
    var fake = new Store();
    services.addInstance(Store.class, fake).replacing();
    services.addSingleton(Store.class).as(Reader.class);

    assertThat(winner()).isSameAs(fake);
  }

  @Test
  void environmentSwapsAServiceInIgnoringCase() {
    reader("fake").inEnvironment("Development", "Test");
    reader("real");

    assertThat(winner()).isEqualTo(new Named("real"));
    services.environment("test");
    assertThat(winner()).isEqualTo(new Named("fake"));
  }

  @Test
  void operatingSystemChoosesAService() {
    reader("any").ifAbsent();
    reader("unix").on(OperatingSystem.MAC, OperatingSystem.LINUX).ifAbsent();

    assertThat(services.operatingSystem()).isEqualTo(OperatingSystem.current());
    services.operatingSystem(OperatingSystem.MAC);
    assertThat(winner()).isEqualTo(new Named("unix"));
    services.operatingSystem(OperatingSystem.WINDOWS);
    assertThat(winner()).isEqualTo(new Named("any"));
  }

  @Test
  void everyConditionMustHold() {
    reader("plain");
    reader("never").when(() -> false).when(() -> true).inEnvironment("Production");

    assertThat(services.build().all(Reader.class)).containsExactly(new Named("plain"));
  }

  @Test
  void moduleInstalledTwiceRegistersOnce() {
    ServiceModule module = target -> target.addSingleton(Reader.class).to(Store.class);

    assertThat(services.install(module).install(module).build().all(Reader.class)).hasSize(1);
  }

  @Test
  void containersAreIndependentOfEachOtherAndOfLaterRegistrations() {
    services.addSingleton(Store.class);
    Container first = services.build();
    reader("late");

    assertThat(services.build().get(Store.class)).isNotSameAs(first.get(Store.class));
    assertThat(first.keys()).containsExactly(Key.of(Store.class));
  }

  @Test
  void decoratorsStackInOrderAroundEveryImplementation() {
    services.decorate(Reader.class).with(Cached.class);
    reader("plain");
    reader("spare").named("spare");
    services.decorate(Reader.class).using((inner, request) -> new Named("logged " + inner));
    Container container = services.build();

    assertThat(container.all(Reader.class))
        .containsExactly(
            new Named("logged Cached[inner=Named[name=plain]]"),
            new Named("logged Cached[inner=Named[name=spare]]"));
    assertThat(container.all(Reader.class).get(0)).isSameAs(container.get(Reader.class));
  }

  @Test
  void decoratorOfANameLeavesTheOthersAlone() {
    reader("plain");
    reader("spare").named("spare");
    services.decorate(Key.of(Reader.class).named("spare")).with(Cached.class);

    assertThat(services.build().all(Reader.class))
        .containsExactly(new Named("plain"), new Cached(new Named("spare")));
  }

  @Test
  void decoratorHasTheLifetimeOfWhatItWraps() {
    services.addScoped(Reader.class).to(Store.class);
    services.decorate(Reader.class).with(Cached.class);
    Container container = services.build();
    Scope scope = container.openScope();

    assertThat(scope.get(Reader.class))
        .isSameAs(scope.get(Reader.class))
        .isNotEqualTo(container.openScope().get(Reader.class));
  }

  @Test
  void transientFactoryLearnsTheClassThatReceivesIt() {
    services.addTransient(Log.class).from(request -> new Log(request.receiver()));
    services.addSingleton(Client.class);
    services.addTransient(Reader.class).from(request -> new Named("" + request.get(Log.class)));
    Container container = services.build();
    Client client = container.get(Client.class);

    assertThat(List.of(client.log(), client.lazy().get(), client.all().get(0)))
        .containsOnly(new Log(Optional.of(Client.class)));
    assertThat(container.get(Reader.class).toString()).contains(Reader.class.getName());
    assertThat(container.get(Log.class).receiver()).isEmpty();
  }

  static class Parent {
    final List<String> order = new ArrayList<>();
    @Inject private Store field;

    @Inject
    void parentMethod(Store store) {
      order.add("parent method, same store: " + (store == field));
    }
  }

  public static final class Child extends Parent {
    @Inject
    void childMethod() {
      order.add("child method");
    }
  }

  @Test
  void fieldsAndMethodsAreInjectedFromTheSuperclassDown() {
    services.addSingleton(Store.class);

    assertThat(services.build().get(Child.class).order)
        .containsExactly("parent method, same store: true", "child method");
  }

  @Test
  void misusedRegistrationIsRefusedAtOnce() {
    assertThatThrownBy(() -> reader("x").to(Store.class))
        .hasMessage("This registration of Reader has an implementation already.");
    assertThatThrownBy(() -> services.addSingleton(Store.class).needs(Reader.class))
        .hasMessage("Only a factory declares what it needs. Call from(...) first for Store.");
    assertThatThrownBy(
            () -> services.decorate(Reader.class).using((in, request) -> in).with(Cached.class))
        .hasMessage("Call decorate(...) again to add a second decorator to Reader.");
  }
}

package dev.buckler.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Provider;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScopeTest {
  private final Services services = new Services();
  private final List<String> closed = new ArrayList<>();
  private int made;

  private final class Resource implements AutoCloseable {
    private final String name;

    Resource(String kind) {
      name = kind + ++made;
    }

    @Override
    public void close() {
      closed.add(name);
      if (name.startsWith("faulty")) {
        throw new IllegalStateException(name);
      }
    }
  }

  record Holder(Resource first, Lazy<Resource> lazy, Provider<Resource> provider) {}

  record Handle(Runnable onClose) implements AutoCloseable {
    @Override
    public void close() {
      onClose.run();
    }
  }

  record User(Handle handle) {}

  record Doomed(Resource part, String failing) {}

  record Aware(Scope scope, Container container) {}

  private static Key<Resource> key(String name) {
    return Key.of(Resource.class).named(name);
  }

  private static Factory<Resource> via(String name) {
    return request -> request.get(key(name));
  }

  private Factory<Resource> resource(String kind) {
    return request -> new Resource(kind);
  }

  @Test
  void eachLifetimeSharesAsWidelyAsItSays() {
    services.addSingleton(key("one")).from(resource("one"));
    services.addScoped(key("scoped")).from(resource("scoped"));
    services.addTransient(key("each")).from(resource("each"));
    Container container = services.build();
    Scope outer = container.openScope();
    Scope inner = outer.openScope();

    assertThat(inner.get(key("one"))).isSameAs(container.get(key("one")));
    assertThat(inner.get(key("scoped")))
        .isSameAs(inner.get(key("scoped")))
        .isNotSameAs(outer.get(key("scoped")));
    assertThat(inner.get(key("each"))).isNotSameAs(inner.get(key("each")));
  }

  @Test
  void closingAScopeClosesWhatItCreatedNewestFirstAndNeverAnInstanceItWasHanded() {
    services.addInstance(key("instance"), new Resource("instance"));
    services.addSuppliedByScope(key("handed"));
    services.addSingleton(key("singleton")).from(resource("singleton"));
    services.addScoped(key("scoped")).from(resource("scoped"));
    services.addTransient(key("transient")).from(resource("transient"));
    Container container = services.build();
    Scope scope = container.openScope().supply(key("handed"), new Resource("handed"));
    scope.all(Resource.class);
    scope.get(key("transient"));

    scope.close();
    scope.close();
    assertThat(closed).containsExactly("transient6", "transient5", "scoped4");
    container.close();
    assertThat(closed).endsWith("scoped4", "singleton3");
  }

  @Test
  void factoryOrDecoratorThatPassesAServiceOnDoesNotMakeItItsOwn() {
    services.addInstance(key("instance"), new Resource("instance"));
    services.addSuppliedByScope(key("handed"));
    services.addSingleton(key("singleton")).from(resource("singleton"));
    services.addScoped(key("scoped")).from(resource("scoped"));
    for (String name : List.of("instance", "handed", "singleton", "scoped")) {
      services.addTransient(Resource.class).from(via(name));
    }
    services.decorate(Resource.class).using((inner, request) -> inner);
    Scope scope =
        services.build().openScope().supply(key("handed"), new Resource("handed")).openScope();
    scope.all(Resource.class);

    scope.close();
    assertThat(closed).containsExactly("scoped4");
  }

  @Test
  void resolvingCloseableTransientsAgainAndAgainFromTheRootDoesNotPileThemUp() {
    services.addTransient(Resource.class).from(resource("part"));
    services.addSingleton(Holder.class);
    Container container = services.build();
    Holder holder = container.get(Holder.class);
    holder.lazy().get();
    List<WeakReference<Resource>> taken = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      taken.add(new WeakReference<>(container.get(Resource.class)));
      taken.add(new WeakReference<>(holder.provider().get()));
    }

    assertCollected(taken);
    container.close();
    assertThat(closed).containsExactly("part2", "part1");
  }

  @Test
  void everyCloseableTransientIsClosedHoweverOftenItsReceiverIsMade() {
    services.addInstance(Runnable.class, () -> made++);
    services.addTransient(Handle.class);
    services.addTransient(User.class);
    Scope scope = services.build().openScope();
    for (int i = 0; i < 3; i++) {
      scope.get(User.class);
    }

    scope.close();
    assertThat(made).isEqualTo(3);
  }

  @Test
  void closedScopeKeepsNothingAndIsNotKept() {
    services.addScoped(Resource.class).from(resource("scoped"));
    services.addSuppliedByScope(StringBuilder.class);
    Container container = services.build();
    Scope held = container.openScope().supply(StringBuilder.class, new StringBuilder());
    var dropped = new WeakReference<>(container.openScope());
    List<WeakReference<?>> gone =
        List.of(
            new WeakReference<>(held.get(Resource.class)),
            new WeakReference<>(held.get(StringBuilder.class)),
            dropped);

    held.close();
    dropped.get().close();

    assertCollected(gone);
    assertThatThrownBy(() -> held.get(Resource.class))
        .hasMessage("Cannot supply Resource: the scope is closed.");
    assertThatThrownBy(held::openScope)
        .hasMessage("Cannot supply a new scope: the scope is closed.");
  }

  @Test
  void innerScopesCloseBeforeTheirParent() {
    services.addScoped(Resource.class).from(resource("scoped"));
    Container container = services.build();
    Scope outer = container.openScope();
    outer.openScope().get(Resource.class);
    outer.openScope().get(Resource.class);
    outer.get(Resource.class);

    container.close();

    assertThat(closed).containsExactly("scoped2", "scoped1", "scoped3");
  }

  @Test
  void failureToCloseStopsNothingAndIsNotLost() {
    services.addScoped(Resource.class).from(resource("faulty"));
    services.addScoped(Resource.class).from(resource("sound"));
    services.addScoped(Resource.class).from(resource("faulty"));
    Scope scope = services.build().openScope();
    scope.all(Resource.class);

    assertThatThrownBy(scope::close)
        .hasMessage("Closing Resource failed: java.lang.IllegalStateException: faulty3")
        .hasSuppressedException(new IllegalStateException("faulty1"));
    assertThat(closed).containsExactly("faulty3", "sound2", "faulty1");
  }

  @Test
  void transientsMadeForAServiceThatFailsAreClosedAtOnceAndOnlyOnce() {
    services.addTransient(Resource.class).from(resource("part"));
    services.addTransient(String.class).from(request -> "".substring(1));
    services.addSingleton(Doomed.class);
    Container container = services.build();

    assertThatThrownBy(() -> container.get(Doomed.class)).isInstanceOf(ServiceException.class);
    assertThatThrownBy(() -> container.create(Doomed.class)).isInstanceOf(ServiceException.class);
    assertThat(closed).containsExactly("part1", "part2");
    container.close();
    assertThat(closed).hasSize(2);
  }

  @Test
  void serviceFinishedAfterItsScopeClosedIsClosedAndRefused() {
    services
        .addScoped(Resource.class)
        .from(
            request -> {
              request.get(Scope.class).close();
              return new Resource("late");
            });

    assertThatThrownBy(() -> services.build().openScope().get(Resource.class))
        .hasMessage("Cannot supply Resource: the scope is closed.");
    assertThat(closed).containsExactly("late1");
  }

  @Test
  void innerScopeSeesWhatAnOuterWasHandedUnlessItHasItsOwn() {
    services.addSuppliedByScope(String.class).addSuppliedByScope(String.class);
    Scope window = services.build().openScope().supply(String.class, "window");

    assertThat(window.openScope().get(String.class)).isEqualTo("window");
    assertThat(window.openScope().supply(String.class, "own").get(String.class)).isEqualTo("own");
  }

  @Test
  void replacementWinsOverWhatAScopeIsHanded() {
    services.addSuppliedByScope(String.class);
    services.addInstance(String.class, "fake").replacing();

    assertThat(services.build().openScope().supply(String.class, "real").get(String.class))
        .isEqualTo("fake");
  }

  @Test
  void mistakesInHandingOverAreExplained() {
    Container container = services.addSuppliedByScope(String.class).build();
    Scope scope = container.openScope();

    assertThatThrownBy(() -> scope.get(String.class))
        .hasMessageStartingWith("This scope was not handed its String.");
    assertThatThrownBy(() -> scope.supply(Integer.class, 1))
        .hasMessageContaining("Declare it with Services.addSuppliedByScope.");
    assertThatThrownBy(() -> scope.supply(String.class, "a").supply(String.class, "b"))
        .hasMessage("This scope has been handed its String already.");
    assertThatThrownBy(() -> container.supply(String.class, "a"))
        .hasMessageStartingWith("The container cannot be handed String.");
  }

  @Test
  void containerRefusesScopedServices() {
    services.addScoped(Resource.class).from(resource("scoped"));

    assertThatThrownBy(() -> services.build().get(Resource.class))
        .hasMessage(
            "Resource is scoped, so the container itself cannot supply it.\n"
                + "Ask a scope from openScope().");
  }

  @Test
  void serviceCanInjectTheScopeThatCreatedIt() {
    services.addScoped(Aware.class);
    services.addSingleton(Aware.class).named("shared");
    Container container = services.build();
    Scope scope = container.openScope();

    assertThat(scope.all(Aware.class))
        .containsExactly(new Aware(scope, container), new Aware(container, container));
  }

  private static void assertCollected(List<? extends WeakReference<?>> references) {
    for (int i = 0; i < 20 && references.stream().anyMatch(each -> each.get() != null); i++) {
      System.gc();
    }
    assertThat(references).allMatch(each -> each.get() == null);
  }
}

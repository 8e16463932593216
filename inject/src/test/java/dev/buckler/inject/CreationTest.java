package dev.buckler.inject;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import jakarta.inject.Provider;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CreationTest {
  record Hen(Egg egg) {}

  record Egg(Hen hen) {}

  record Impatient(Provider<Impatient> self) {
    Impatient {
      self.get();
    }
  }

  /** Runs whatever the test has set by then. */
  static final class Hook {
    Runnable action = () -> {};
  }

  record Part(Hook hook) {
    Part {
      hook.action.run();
    }
  }

  record Whole(Part part, End scoped) {}

  interface Link {}

  record End() implements Link {}

  record Wrapper(Link inner) implements Link {}

  private final Services services = new Services();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private CountDownLatch arriving;

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  private <T> Registration<T> add(Lifetime lifetime, Class<T> type) {
    return switch (lifetime) {
      case SINGLETON -> services.addSingleton(type);
      case SCOPED -> services.addScoped(type);
      case TRANSIENT -> services.addTransient(type);
    };
  }

  @ParameterizedTest
  @EnumSource
  void cycleThatRunsThroughAFactoryIsReportedWithItsPath(Lifetime lifetime) {
    add(lifetime, Hen.class).from(request -> new Hen(request.get(Egg.class)));
    add(lifetime, Egg.class);
    Scope scope = services.build().openScope();

    assertThatThrownBy(() -> scope.get(Hen.class)).hasMessageContaining("\n  Hen -> Egg -> Hen\n");
    assertThatThrownBy(() -> scope.get(Egg.class)).hasMessageContaining("\n  Egg -> Hen -> Egg\n");
  }

  @ParameterizedTest
  @EnumSource
  void providerCalledDuringConstructionIsACycle(Lifetime lifetime) {
    add(lifetime, Impatient.class);

    assertThatThrownBy(() -> services.build().openScope().get(Impatient.class))
        .hasMessageContaining("Impatient -> Impatient");
  }

  @Test
  void transientBehavesTheSameAfterItsFirstCreation() {
    var hook = new Hook();
    services.addInstance(Hook.class, hook);
    services.addTransient(Part.class);
    services.addScoped(End.class);
    services.addTransient(Whole.class);
    Container container = services.build();
    Whole first = container.openScope().get(Whole.class);
    Scope scope = container.openScope();

    Whole second = scope.get(Whole.class);
    assertThat(second.part()).isNotSameAs(first.part()).isEqualTo(new Part(hook));
    assertThat(second.scoped()).isNotSameAs(first.scoped()).isSameAs(scope.get(End.class));
    assertThatThrownBy(() -> container.get(Whole.class)).hasMessageStartingWith("End is scoped");

    hook.action = () -> scope.get(Whole.class);
    assertThatThrownBy(() -> scope.get(Whole.class)).hasMessageContaining("Whole -> Part -> Whole");

    hook.action = () -> Integer.parseInt("x");
    assertThatThrownBy(() -> scope.get(Whole.class))
        .hasMessageStartingWith("Creating Part failed")
        .hasMessageEndingWith("Whole -> Part")
        .hasCauseInstanceOf(NumberFormatException.class);
  }

  @Test
  void cycleAcrossTwoThreadsIsReportedToBothAndNeverHangs() throws Exception {
    var bothInside = new CountDownLatch(2);
    services.addSingleton(Hen.class).from(r -> new Hen(meet(bothInside, r).get(Egg.class)));
    services.addSingleton(Egg.class).from(r -> new Egg(meet(bothInside, r).get(Hen.class)));
    Container container = services.build();

    Future<Throwable> hen = threads.submit(() -> catchThrowable(() -> container.get(Hen.class)));
    Future<Throwable> egg = threads.submit(() -> catchThrowable(() -> container.get(Egg.class)));

    for (Future<Throwable> failure : List.of(hen, egg)) {
      assertThat(failure.get(1, MINUTES).getMessage())
          .containsAnyOf("Hen -> Egg -> Hen", "Egg -> Hen -> Egg");
    }
  }

  @Test
  void factoryThatWaitsForAThreadWhichNeedsItsServiceGivesUpInsteadOfHanging() {
    services.waitLimit(Duration.ofMillis(1));
    services
        .addSingleton(Hen.class)
        .from(request -> new Hen(threads.submit(() -> request.get(Egg.class)).get(1, MINUTES)));
    services.addSingleton(Egg.class);

    assertThatThrownBy(() -> services.build().get(Hen.class))
        .rootCause()
        .hasMessageContainingAll("Gave up waiting for Hen", "Egg -> Hen", "this is a cycle");
  }

  @ParameterizedTest
  @EnumSource(names = {"SINGLETON", "SCOPED"})
  void underContentionASharedServiceIsMadeOnce(Lifetime lifetime) throws Exception {
    var made = new AtomicInteger();
    add(lifetime, Integer.class).from(request -> slowly(made));
    for (int round = 1; round <= 50; round++) {
      Scope scope = services.build().openScope();

      assertThat(atOnce(() -> scope.get(Integer.class))).containsOnly(round);
    }
  }

  @Test
  void underContentionALazyHandleAsksOnce() throws Exception {
    var made = new AtomicInteger();
    services.addTransient(Integer.class).from(request -> slowly(made));
    Container container = services.build();
    for (int round = 1; round <= 50; round++) {
      assertThat(atOnce(container.get(new Key<Lazy<Integer>>() {})::get)).containsOnly(round);
    }
  }

  @Test
  void slowSingletonDoesNotHoldUpAnother() throws Exception {
    var bothInside = new CountDownLatch(2);
    services.addSingleton(Link.class).from(r -> meet(bothInside, r).create(End.class));
    services.addSingleton(End.class).from(r -> meet(bothInside, r).create(End.class));
    Container container = services.build();

    Future<Link> link = threads.submit(() -> container.get(Link.class));

    assertThat(container.get(End.class)).isEqualTo(link.get(1, MINUTES));
  }

  @Test
  void chainOfConstructorsOfAnyLengthDoesNotOverflowTheStack() {
    services.addTransient(Link.class).to(End.class);
    for (int i = 0; i < 50_000; i++) {
      services.decorate(Link.class).with(Wrapper.class);
    }

    Container container = services.build();

    for (int attempt = 0; attempt < 2; attempt++) {
      int length = 0;
      for (Link link = container.get(Link.class); link instanceof Wrapper outer; length++) {
        link = outer.inner();
      }
      assertThat(length).isEqualTo(50_000);
    }
  }

  @Test
  void endlessNestingOfFactoriesIsRefusedBeforeTheStackOverflows() {
    for (int i = 0; i < 5_000; i++) {
      Key<String> next = Key.of(String.class).named("" + (i + 1) % 5_000);
      services.addSingleton(String.class).named("" + i).from(request -> request.get(next));
    }

    assertThatThrownBy(() -> services.build().get(Key.of(String.class).named("0")))
        .hasMessageStartingWith("More than 400 factories or providers are calling one another:");
  }

  private static Request meet(CountDownLatch latch, Request request) throws InterruptedException {
    latch.countDown();
    assertThat(latch.await(1, MINUTES)).isTrue();
    return request;
  }

  /** Keeps its factory busy until every thread is on its way in. */
  private int slowly(AtomicInteger made) throws InterruptedException {
    int number = made.incrementAndGet();
    assertThat(arriving.await(1, MINUTES)).isTrue();
    return number;
  }

  private List<Integer> atOnce(Callable<Integer> lookUp) throws Exception {
    arriving = new CountDownLatch(8);
    List<Future<Integer>> pending = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      pending.add(
          threads.submit(
              () -> {
                arriving.countDown();
                return lookUp.call();
              }));
    }
    List<Integer> results = new ArrayList<>();
    for (Future<Integer> each : pending) {
      results.add(each.get(1, MINUTES));
    }
    return results;
  }
}

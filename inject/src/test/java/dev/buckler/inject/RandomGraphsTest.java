package dev.buckler.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RandomGraphsTest {
  private static final int SIZE = 6;

  record Spec(Lifetime lifetime, Set<Integer> needs, boolean fails) {}

  @Provide
  Arbitrary<List<Spec>> graphs() {
    return Combinators.combine(
            Arbitraries.of(Lifetime.class),
            Arbitraries.integers().between(0, SIZE - 1).set().ofMaxSize(2),
            Arbitraries.of(false, false, false, false, true))
        .as(Spec::new)
        .list()
        .ofSize(SIZE);
  }

  @Property(seed = "1", tries = 500)
  void checkFindsExactlyTheCyclesAndCaptivesThatASimpleSearchDoes(
      @ForAll("graphs") List<Spec> graph) {
    boolean cyclic = indexes().anyMatch(i -> reaches(graph, i, i, any -> true, SIZE));
    boolean captive =
        indexes()
            .filter(i -> graph.get(i).lifetime() == Lifetime.SINGLETON)
            .anyMatch(i -> reachesScoped(graph, i));

    ServiceException failure =
        catchThrowableOfType(
            ServiceException.class, services(graph, true, List.of(), List.of())::build);

    String report = failure == null ? "" : failure.getMessage();
    assertThat(report.contains("depends on itself")).isEqualTo(cyclic);
    assertThat(report.contains("would keep")).isEqualTo(captive);
  }

  @Property(seed = "2", tries = 500)
  void whateverFailsEachServiceMadeInAScopeIsClosedExactlyOnce(@ForAll("graphs") List<Spec> graph) {
    List<Object> made = new ArrayList<>();
    List<Object> closed = new ArrayList<>();

    try (Container container = services(graph, false, made, closed).build()) {
      Scope scope = container.openScope();
      for (int i = 0; i < 2 * SIZE; i++) {
        Key<AutoCloseable> key = key(i % SIZE);
        Throwable failure = catchThrowable(() -> scope.get(key));
        assertThat(failure == null || failure instanceof ServiceException).isTrue();
      }
    }

    assertThat(closed).containsExactlyInAnyOrderElementsOf(made);
  }

  private static Services services(
      List<Spec> graph, boolean declared, List<Object> made, List<Object> closed) {
    var services = new Services();
    for (int i = 0; i < SIZE; i++) {
      Spec spec = graph.get(i);
      Registration<AutoCloseable> registration =
          switch (spec.lifetime()) {
            case SINGLETON -> services.addSingleton(key(i));
            case SCOPED -> services.addScoped(key(i));
            case TRANSIENT -> services.addTransient(key(i));
          };
      registration.from(
          request -> {
            spec.needs().forEach(need -> request.get(key(need)));
            if (spec.fails()) {
              throw new IllegalStateException("planned");
            }
            var token = new Object();
            made.add(token);
            return () -> closed.add(token);
          });
      if (declared) {
        spec.needs().forEach(need -> registration.needs(key(need)));
      }
    }
    return services;
  }

  private static boolean reachesScoped(List<Spec> graph, int from) {
    return indexes()
        .filter(i -> graph.get(i).lifetime() == Lifetime.SCOPED)
        .anyMatch(i -> reaches(graph, from, i, via -> via.lifetime() == Lifetime.TRANSIENT, SIZE));
  }

  private static boolean reaches(
      List<Spec> graph, int from, int to, Predicate<Spec> through, int steps) {
    return steps > 0
        && graph.get(from).needs().stream()
            .anyMatch(
                next ->
                    next == to
                        || (through.test(graph.get(next))
                            && reaches(graph, next, to, through, steps - 1)));
  }

  private static IntStream indexes() {
    return IntStream.range(0, SIZE);
  }

  private static Key<AutoCloseable> key(int index) {
    return Key.of(AutoCloseable.class).named("" + index);
  }
}

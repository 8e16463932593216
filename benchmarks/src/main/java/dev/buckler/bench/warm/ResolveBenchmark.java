package dev.buckler.bench.warm;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Stage;
import dagger.Component;
import dev.buckler.inject.Container;
import dev.buckler.inject.Services;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Asks a container for a {@link Report} by its class. */
@State(Scope.Thread)
public class ResolveBenchmark {
  /** Whose container is asked. */
  public enum Peer {
    BUCKLER,
    GUICE,
    SPRING,
    DAGGER
  }

  @Singleton
  @Component
  interface Reports {
    Report report();
  }

  private static final List<Class<?>> SINGLETONS =
      List.of(Report.Ledger.class, Report.Rates.class, Report.Printer.class);
  private static final List<Class<?>> TRANSIENTS =
      List.of(Report.class, Report.Query.class, Report.Totals.class);

  @Param public Peer peer = Peer.BUCKLER;

  @SuppressWarnings("NullAway.Init")
  private Supplier<Report> container;

  @Setup
  public void build() {
    container =
        switch (peer) {
          case BUCKLER -> buckler();
          case GUICE -> guice();
          case SPRING -> spring();
          case DAGGER -> DaggerResolveBenchmark_Reports.create()::report;
        };
  }

  @Benchmark
  public Report resolve() {
    return container.get();
  }

  @TearDown(Level.Iteration)
  public void check() {
    Report one = resolve();
    Report two = resolve();
    Check.same(
        "Sharing of the singletons",
        true,
        one.ledger == two.ledger && one.rates == two.rates && one.printer == two.printer);
    Check.same("Sharing of a transient", false, one.query == two.query || one.totals == two.totals);
  }

  private static Supplier<Report> buckler() {
    var services = new Services();
    services.exclude(type -> type.getEnclosingClass() != Report.class);
    TRANSIENTS.forEach(services::addTransient);
    Container container = services.build();
    return () -> container.get(Report.class);
  }

  private static Supplier<Report> guice() {
    Injector injector =
        Guice.createInjector(
            Stage.PRODUCTION,
            binder -> {
              SINGLETONS.forEach(binder::bind);
              TRANSIENTS.forEach(binder::bind);
            });
    return () -> injector.getInstance(Report.class);
  }

  private static Supplier<Report> spring() {
    var context = new AnnotationConfigApplicationContext();
    for (Class<?> type : SINGLETONS) {
      context.registerBean(type);
    }
    for (Class<?> type : TRANSIENTS) {
      context.registerBean(type, bean -> bean.setScope(BeanDefinition.SCOPE_PROTOTYPE));
    }
    context.refresh();
    return () -> context.getBean(Report.class);
  }
}

package dev.buckler.view.internal.app;

import dev.buckler.host.HostContext;
import dev.buckler.host.HostModule;
import dev.buckler.inject.Container;
import dev.buckler.inject.Key;
import dev.buckler.inject.Services;
import dev.buckler.view.app.App;
import dev.buckler.view.generated.PageEntry;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.internal.route.RouteTable;
import dev.buckler.viewmodel.navigation.ViewModelSource;
import dev.buckler.viewmodel.text.AppLocale;
import jakarta.inject.Singleton;
import java.lang.reflect.Modifier;
import java.util.IllformedLocaleException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds an application's services to its host, and checks its pages, routes and resources. */
final class AppModule implements HostModule, Function<Container, List<String>> {
  private final RunningApp app;
  private final AppPlan plan;
  private final UiThread thread;
  final RouteTable routes;
  @Nullable PageCatalogue catalogue;
  boolean transitions;

  AppModule(RunningApp app, UiThread thread) {
    this.app = app;
    this.thread = thread;
    plan = app.plan();
    routes = new RouteTable(plan.routes);
  }

  @Override
  public void configure(HostContext host) {
    Services services = host.services();
    services.addInstance(UiThread.class, thread).ifAbsent();
    services.addInstance(AppLocale.class, new AppLocale(firstLocale(host))).ifAbsent();
    UiServices.register(services, app);
    if (plan.app != null) {
      services.addSingleton(plan.app).as(App.class).ifAbsent();
    }
    if (plan.viewModels != null) {
      services.addSingleton(ViewModelSource.class).from(plan.viewModels);
      services.exclude(ViewModel.class::isAssignableFrom);
    } else {
      addViewModelsOfPagesGivenByHand(services);
    }
    for (String problem : plan.problems()) {
      host.problem(problem);
    }
    for (String problem : routes.problems()) {
      host.problem(problem);
    }
    host.check(this);
    transitions = host.configuration().get("Transitions", Boolean.class).orElse(true);
  }

  private void addViewModelsOfPagesGivenByHand(Services services) {
    for (Class<?> type : plan.pages.keySet()) {
      if (type.isAnnotationPresent(Singleton.class)) {
        services.addSingleton(type).ifAbsent();
      } else if (!Modifier.isAbstract(type.getModifiers())) {
        services.addTransient(type).ifAbsent();
      }
    }
  }

  private static Locale firstLocale(HostContext host) {
    String tag = host.configuration().get("Locale").orElse("").strip();
    if (!tag.isEmpty()) {
      try {
        return new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
      } catch (IllformedLocaleException unfit) {
        host.problem(
            "The setting Locale, from "
                + host.configuration().origin("Locale").orElseThrow()
                + ", is \""
                + tag
                + "\". It must be a language tag, such as de or en-GB.");
      }
    }
    return Locale.getDefault();
  }

  @Override
  public List<String> apply(Container container) {
    catalogue = new PageCatalogue(plan.pages, container.all(PageEntry.class));
    Set<Class<?>> entrances = new LinkedHashSet<>(routes.pages());
    entrances.add(plan.firstPage);
    Set<Class<?>> viewModels = catalogue.viewModels(container);
    viewModels.addAll(entrances);
    List<String> problems = catalogue.problems(viewModels);
    for (Class<?> type : entrances) {
      Key<?> key = Key.of(type);
      // What is wrong with a registered one is in the report already.
      if (plan.viewModels == null && !container.keys().contains(key) && !container.canSupply(key)) {
        problems.add(
            type.getSimpleName()
                + " cannot be created. Register it, or check that Buckler's processor runs.");
      }
    }
    return problems;
  }
}

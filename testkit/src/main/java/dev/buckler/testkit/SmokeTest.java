package dev.buckler.testkit;

import dev.buckler.view.internal.app.RunningApp;
import dev.buckler.viewmodel.internal.Failures;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Opens every page of an application in turn, and gathers what goes wrong. */
final class SmokeTest {
  private final RunningApp app;
  private final User user;
  private final FailureLog failures;
  private final List<Object> arguments;

  SmokeTest(RunningApp app, User user, FailureLog failures, List<Object> arguments) {
    this.app = app;
    this.user = user;
    this.failures = failures;
    this.arguments = arguments;
  }

  List<Class<?>> run() {
    List<Class<?>> types = List.copyOf(app.catalogue().viewModels(app.host().container()));
    var report = new StringBuilder();
    List<Throwable> causes = new ArrayList<>();
    for (Class<?> type : types) {
      try {
        if (!user.get(() -> OpenPages.types(app.navigation())).contains(type)) {
          visit(type);
        }
        failures.requireNone();
      } catch (RuntimeException | AssertionError failure) {
        Throwable cause = Failures.unwrap(failure);
        report.append('\n').append(type.getSimpleName()).append(": ").append(cause.getMessage());
        causes.add(cause);
      }
    }
    if (!causes.isEmpty()) {
      var error =
          new AssertionError(causes.size() + " of " + types.size() + " pages failed:" + report);
      causes.forEach(error::addSuppressed);
      throw error;
    }
    return types;
  }

  private void visit(Class<?> type) {
    PageStack window = app.navigation().windows().get(0);
    List<PageStack> before = user.get(() -> List.copyOf(window.inner()));
    try {
      CompletableFuture<?> result = user.get(() -> open(window.navigator(), type));
      user.await("it to load", () -> result.isDone() || hasLoaded(type));
      var unused = result.getNow(null);
    } finally {
      user.run(
          () ->
              List.copyOf(window.inner()).stream()
                  .filter(stack -> !before.contains(stack))
                  .forEach(PageStack::abandon));
    }
  }

  private boolean hasLoaded(Class<?> type) {
    return OpenPages.of(app.navigation()).stream()
        .anyMatch(page -> page.model().getClass() == type && !page.model().busy().get());
  }

  @SuppressWarnings("unchecked") // the argument is chosen by the page's own type argument
  private CompletableFuture<?> open(Navigator navigator, Class<?> type) {
    Class<?> wanted = argumentType(type);
    if (wanted == Void.class) {
      return navigator.pushModal((Class<PageViewModel<Void, Object>>) type).toCompletableFuture();
    }
    Object argument =
        arguments.stream()
            .filter(wanted::isInstance)
            .findFirst()
            .orElseThrow(
                () -> new AssertionError("Give openEveryPage an argument of " + wanted.getName()));
    return navigator
        .pushModal((Class<PageViewModel<Object, Object>>) type, argument)
        .toCompletableFuture();
  }

  /** The {@code A} of {@code PageViewModel<A, R>}, through any generic classes in between. */
  private static Class<?> argumentType(Class<?> page) {
    Map<Type, Type> actual = new HashMap<>();
    for (Class<?> at = page; at != PageViewModel.class; at = at.getSuperclass()) {
      if (at.getGenericSuperclass() instanceof ParameterizedType parent) {
        Type[] variables = at.getSuperclass().getTypeParameters();
        for (int i = 0; i < variables.length; i++) {
          Type given = parent.getActualTypeArguments()[i];
          actual.put(variables[i], actual.getOrDefault(given, given));
        }
      }
    }
    Type found = actual.get(PageViewModel.class.getTypeParameters()[0]);
    Type raw = found instanceof ParameterizedType generic ? generic.getRawType() : found;
    return raw instanceof Class<?> type ? type : Object.class;
  }
}

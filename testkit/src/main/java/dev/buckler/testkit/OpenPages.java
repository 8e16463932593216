package dev.buckler.testkit;

import dev.buckler.viewmodel.internal.navigation.Navigation;
import dev.buckler.viewmodel.internal.navigation.OpenPage;
import dev.buckler.viewmodel.internal.navigation.PageStack;
import dev.buckler.viewmodel.internal.navigation.QuestionViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Looks through the stacks of an application, on its UI thread. */
final class OpenPages {
  private OpenPages() {}

  /** All open pages, each before those that are inside or over it. */
  static List<OpenPage> of(Navigation navigation) {
    List<OpenPage> pages = new ArrayList<>();
    for (PageStack window : navigation.windows()) {
      collect(window, pages);
      collectLayers(window, pages);
    }
    return pages;
  }

  private static void collect(PageStack stack, List<OpenPage> pages) {
    for (OpenPage page : stack.pages()) {
      pages.add(page);
      stack.inner().stream()
          .filter(inner -> inner.isNestedIn(page))
          .forEach(nested -> collect(nested, pages));
    }
  }

  private static void collectLayers(PageStack stack, List<OpenPage> pages) {
    for (PageStack inner : stack.inner()) {
      if (inner.placement().isLayer()) {
        collect(inner, pages);
      }
      collectLayers(inner, pages);
    }
  }

  static Optional<OpenPage> topmost(Navigation navigation, Class<?> type) {
    return of(navigation).stream()
        .filter(page -> type.isInstance(page.model()))
        .reduce((below, above) -> above);
  }

  static OpenPage require(Navigation navigation, Class<?> type, String name) {
    return topmost(navigation, type)
        .orElseThrow(
            () ->
                new AssertionError(
                    "No "
                        + name
                        + " is open. The open pages are "
                        + types(navigation).stream().map(Class::getSimpleName).toList()));
  }

  static List<Class<?>> types(Navigation navigation) {
    return of(navigation).stream()
        .<Class<?>>map(page -> page.model().getClass())
        .filter(type -> type != QuestionViewModel.class)
        .toList();
  }
}

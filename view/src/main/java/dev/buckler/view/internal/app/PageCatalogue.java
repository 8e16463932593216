package dev.buckler.view.internal.app;

import static java.util.Objects.requireNonNull;

import dev.buckler.inject.Container;
import dev.buckler.inject.Key;
import dev.buckler.inject.Scope;
import dev.buckler.view.View;
import dev.buckler.view.generated.PageEntry;
import dev.buckler.viewmodel.navigation.PageViewModel;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which view is the page of which view model. */
public final class PageCatalogue {
  private final Map<Class<?>, View<?>> byHand;
  private final Map<Class<?>, Class<? extends View<?>>> annotated = new LinkedHashMap<>();
  private final List<String> rivals = new ArrayList<>();

  PageCatalogue(Map<Class<?>, View<?>> byHand, List<PageEntry> entries) {
    this.byHand = new LinkedHashMap<>(byHand);
    for (PageEntry entry : entries) {
      Class<?> rival = annotated.put(entry.viewModel(), entry.page());
      if (rival != null && rival != entry.page() && !byHand.containsKey(entry.viewModel())) {
        rivals.add(
            entry.viewModel().getSimpleName()
                + " has two pages, "
                + rival.getName()
                + " and "
                + entry.page().getName()
                + ". Remove @Page from one.");
      }
    }
  }

  /** The page of {@code viewModel} or of its nearest superclass that has one. */
  public View<?> view(Class<?> viewModel, Scope scope) {
    Class<?> owner = requirePage(viewModel);
    View<?> given = byHand.get(owner);
    return given != null ? given : scope.get(requireNonNull(annotated.get(owner)));
  }

  /** The class that the page is declared for; it fails if there is none. */
  public Class<?> requirePage(Class<?> viewModel) {
    Class<?> owner = ownerOfPage(viewModel);
    if (owner == null) {
      throw new IllegalStateException(noPage(viewModel));
    }
    return owner;
  }

  /** Every page view model that the container or a page names, and that could be created. */
  public Set<Class<?>> viewModels(Container container) {
    Set<Class<?>> named = new LinkedHashSet<>(byHand.keySet());
    named.addAll(annotated.keySet());
    for (Key<?> key : container.keys()) {
      named.add(key.rawType());
    }
    Set<Class<?>> found = new LinkedHashSet<>();
    for (Class<?> type : named) {
      if (PageViewModel.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
        found.add(type);
      }
    }
    return found;
  }

  List<String> problems(Set<Class<?>> viewModels) {
    List<String> problems = new ArrayList<>(rivals);
    for (Class<?> viewModel : viewModels) {
      if (ownerOfPage(viewModel) == null) {
        problems.add(noPage(viewModel));
      }
    }
    return problems;
  }

  private @Nullable Class<?> ownerOfPage(Class<?> viewModel) {
    Class<?> type = viewModel;
    while (type != null && !byHand.containsKey(type) && !annotated.containsKey(type)) {
      type = type.getSuperclass();
    }
    return type;
  }

  private static String noPage(Class<?> viewModel) {
    String name = viewModel.getSimpleName();
    return name
        + " has no page. Write a View<"
        + name
        + "> with @Page, and check that Buckler's processor runs.";
  }
}

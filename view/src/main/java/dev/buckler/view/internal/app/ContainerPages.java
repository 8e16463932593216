package dev.buckler.view.internal.app;

import dev.buckler.inject.Container;
import dev.buckler.inject.Scope;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.internal.navigation.OpenPage;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.ViewModelSource;
import org.jspecify.annotations.Nullable;

/** Gives each page a scope of Buckler's container, and its view model from there or elsewhere. */
public final class ContainerPages implements ViewModelSource {
  private final Container container;
  private final boolean foreignViewModels;

  ContainerPages(Container container, boolean foreignViewModels) {
    this.container = container;
    this.foreignViewModels = foreignViewModels;
  }

  /** The container's scope of {@code page}; null for a built-in dialog, which needs none. */
  public static @Nullable Scope scopeOf(OpenPage page) {
    return page.scope() instanceof Opened opened ? opened.scope : null;
  }

  @Override
  public PageScope open(Navigator navigator, Dialogs dialogs) {
    PageScope foreign =
        foreignViewModels ? container.get(ViewModelSource.class).open(navigator, dialogs) : null;
    Scope scope = container.openScope();
    PageTies ties = scope.get(PageTies.class);
    ties.navigator = navigator;
    ties.dialogs = dialogs;
    return new Opened(scope, foreign);
  }

  /** A scope's own navigator and dialogs. They stay null in a scope that is not a page's. */
  static final class PageTies {
    @Nullable Navigator navigator;
    @Nullable Dialogs dialogs;
  }

  private static final class Opened implements PageScope {
    final Scope scope;
    private final @Nullable PageScope foreign;

    Opened(Scope scope, @Nullable PageScope foreign) {
      this.scope = scope;
      this.foreign = foreign;
    }

    @Override
    public PageViewModel<?, ?> viewModel(Class<? extends PageViewModel<?, ?>> type) {
      return foreign == null ? scope.get(type) : foreign.viewModel(type);
    }

    @Override
    public boolean keeps(Class<? extends PageViewModel<?, ?>> type) {
      return foreign == null || foreign.keeps(type); // a scope closes what it has created
    }

    @Override
    public void close() {
      try (scope) {
        if (foreign != null) {
          foreign.close();
        }
      }
    }
  }
}

package dev.buckler.viewmodel.internal.navigation;

import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.internal.route.RouteTable;
import dev.buckler.viewmodel.navigation.Navigator;
import dev.buckler.viewmodel.navigation.PageViewModel;
import dev.buckler.viewmodel.navigation.ViewModelSource;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All the stacks of one application. Created on any thread, and used on the UI thread. */
public final class Navigation {
  final UiContext ui;
  final Turns turns;
  final ViewModelSource source;
  final Function<PageStack, StackDisplay> displays;
  final RouteTable routes;
  private final Runnable lastWindowClosed;
  private final List<PageStack> windows = new CopyOnWriteArrayList<>();
  private volatile PageStack main;
  private boolean stopped;

  public Navigation(
      UiContext ui,
      ViewModelSource source,
      Function<PageStack, StackDisplay> displays,
      RouteTable routes,
      Runnable lastWindowClosed) {
    this.ui = ui;
    this.source = source;
    this.displays = displays;
    this.routes = routes;
    this.lastWindowClosed = lastWindowClosed;
    turns = new Turns(ui);
    main = new PageStack(this, Placement.WINDOW, null, null);
    windows.add(main);
  }

  /** Opens the first page. The future says whether it came to show. */
  public CompletableFuture<Boolean> start(Class<? extends PageViewModel<?, ?>> first) {
    var change = new StackChange(main, 0, List.of(PageRequest.of(first)), false);
    turns.begin(change);
    return change.outcome;
  }

  /** Closes every page, top first, without asking. {@code then} runs when they have closed. */
  public void stop(Runnable then) {
    turns.begin(
        () -> {
          stopped = true;
          for (int i = windows.size() - 1; i >= 0; i--) {
            windows.get(i).close();
          }
          turns.run(then);
        });
  }

  /** The stacks of the open windows, oldest first. */
  public List<PageStack> windows() {
    return Collections.unmodifiableList(windows);
  }

  /** The navigator for a service outside all page scopes. */
  public Navigator navigator(@Nullable Class<?> receiver) {
    return new StackNavigator(new SingletonCaller(receiver), true);
  }

  /** The dialogs for a service outside all page scopes. */
  public Dialogs dialogs(@Nullable Class<?> receiver) {
    return new StackDialogs(new SingletonCaller(receiver));
  }

  boolean isStopped() {
    return stopped;
  }

  PageStack addWindow() {
    var window = new PageStack(this, Placement.WINDOW, null, null);
    windows.add(window);
    return window;
  }

  void removeWindow(PageStack window) {
    windows.remove(window);
    if (!windows.isEmpty()) {
      main = windows.get(0);
    } else if (!stopped) {
      stopped = true;
      turns.run(lastWindowClosed);
    }
  }

  /** A singleton acts for its page while it is one, and otherwise for the main window. */
  private final class SingletonCaller implements Supplier<Caller> {
    private final @Nullable Class<?> type;

    SingletonCaller(@Nullable Class<?> type) {
      this.type = type;
    }

    @Override
    public Caller get() {
      if (type != null && PageViewModel.class.isAssignableFrom(type) && ui.thread().isCurrent()) {
        for (PageStack window : windows) {
          for (OpenPage page : window.pagesFrom(0)) {
            if (type.isInstance(page.modelIfCreated())) {
              return new Caller(page.stack, page);
            }
          }
        }
      }
      return new Caller(main, null);
    }
  }
}

package dev.buckler.viewmodel.internal.navigation;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.navigation.Navigator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** A stack of open pages, and the stacks inside and over them. Used on the UI thread. */
public final class PageStack {
  final Navigation navigation;

  /** The page that this stack is nested in, or that opened it as a layer. */
  final @Nullable OpenPage owner;

  final List<OpenPage> pages = new ArrayList<>();
  final StackState state = new StackState();
  private final Placement placement;
  private final @Nullable PageStack parent;
  private final List<PageStack> inner = new ArrayList<>();
  private final List<PageStack> modals = new ArrayList<>();
  private @Nullable StackDisplay display;
  private boolean closed;

  /** The change that is waiting for a leave guard or for a page to initialise. */
  @Nullable StackChange underWay;

  PageStack(
      Navigation navigation,
      Placement placement,
      @Nullable PageStack parent,
      @Nullable OpenPage owner) {
    this.navigation = navigation;
    this.placement = placement;
    this.parent = parent;
    this.owner = owner;
  }

  /** The stack that {@code navigator} moves. */
  public static PageStack of(Navigator navigator) {
    return ((StackNavigator) navigator).caller().stack;
  }

  public Placement placement() {
    return placement;
  }

  /** The stack that this one is inside or over; null for a window's. */
  public @Nullable PageStack parent() {
    return parent;
  }

  public boolean isNestedIn(OpenPage page) {
    return placement == Placement.NESTED && owner == page;
  }

  public List<OpenPage> pages() {
    return Collections.unmodifiableList(pages);
  }

  /** The stacks inside and over this one, oldest first. */
  public List<PageStack> inner() {
    return Collections.unmodifiableList(inner);
  }

  public @Nullable OpenPage top() {
    return pages.isEmpty() ? null : pages.get(pages.size() - 1);
  }

  public StackDisplay display() {
    if (display == null) {
      display = navigation.displays.apply(this);
    }
    return display;
  }

  /** A navigator that acts for the user, not for a page. */
  public Navigator navigator() {
    return new StackNavigator(new Caller(this, null), true);
  }

  /** Closes this stack if all its leave guards agree, as a window's close button does. */
  public CompletionStage<Boolean> requestClose() {
    var outcome = new CompletableFuture<Boolean>();
    return Caller.ask(
        new Caller(this, null),
        outcome,
        caller -> new StackChange(this, 0, List.of(), false).runFor(caller, outcome));
  }

  /** Closes this stack without asking, because its window has gone. */
  public void abandon() {
    navigation.turns.run(this::close);
  }

  public boolean isClosed() {
    return closed;
  }

  PageStack addInner(Placement where, @Nullable OpenPage page) {
    var stack = new PageStack(navigation, where, this, page);
    inner.add(stack);
    return stack;
  }

  /** The inner stacks of {@code page}, or with null those of no page, newest first. */
  List<PageStack> ownedBy(@Nullable OpenPage page) {
    List<PageStack> owned = new ArrayList<>();
    for (int i = inner.size() - 1; i >= 0; i--) {
      if (inner.get(i).owner == page) {
        owned.add(inner.get(i));
      }
    }
    return owned;
  }

  /**
   * The pages from {@code first} up and all inside them, in the order in which they would close.
   */
  List<OpenPage> pagesFrom(int first) {
    List<OpenPage> all = new ArrayList<>();
    if (underWay != null) {
      all.addAll(underWay.opened);
    }
    for (int i = pages.size() - 1; i >= first; i--) {
      for (PageStack stack : ownedBy(pages.get(i))) {
        all.addAll(stack.pagesFrom(0));
      }
      all.add(pages.get(i));
    }
    return all;
  }

  boolean startsWith(PageRequest request) {
    return pages.isEmpty()
        ? underWay != null && underWay.opens(request)
        : request.repeats(pages.get(0).request);
  }

  void bringToFront() {
    if (placement == Placement.WINDOW && !pages.isEmpty()) {
      display().show(top(), StackDisplay.Motion.NONE);
    }
  }

  boolean canGoBack() {
    return pages.size() > (placement.isLayer() ? 0 : 1);
  }

  boolean isInSight() {
    return switch (placement) {
      case NESTED -> requireNonNull(owner).isShowing();
      case DIALOG -> true;
      case WINDOW, DIALOG_WINDOW, MODAL -> window().front() == this;
    };
  }

  /** Hides what is in front in this stack's window, as a modal stack does with its first page. */
  void coverWindow() {
    PageStack window = window();
    if (placement == Placement.MODAL && !window.modals.contains(this)) {
      window.front().disappear();
      window.modals.add(this);
    }
  }

  private PageStack window() {
    return parent == null || placement == Placement.DIALOG_WINDOW ? this : parent.window();
  }

  private PageStack front() {
    return modals.isEmpty() ? this : modals.get(modals.size() - 1);
  }

  void appear() {
    OpenPage top = top();
    if (top != null) {
      top.appear();
    }
  }

  void disappear() {
    OpenPage top = top();
    if (top != null) {
      top.disappear();
    }
  }

  void finish(OpenPage page) {
    if (page.isClosed()) {
      return;
    }
    int index = pages.indexOf(page);
    StackChange asking = underWay != null && underWay.isAsking() ? underWay : page.askedBy;
    if (index < 0) {
      requireNonNull(underWay).giveUp();
    } else if (asking != null) {
      // A guard may save and finish. If the page then stays, it must still get to close.
      asking.afterwards(() -> finish(page));
    } else {
      var change = new StackChange(this, index, List.of(), true);
      var unused =
          change.outcome.whenComplete(
              (left, failure) -> {
                page.ending.withdraw();
                if (failure != null) {
                  navigation.ui.report("Leaving " + page.request.type.getSimpleName(), failure);
                }
              });
      change.run();
    }
  }

  /** Closes the pages from {@code first} up, top first. */
  void closeFrom(int first) {
    while (pages.size() > first) {
      OpenPage page = pages.remove(pages.size() - 1);
      page.close();
      page.deliverResult();
    }
  }

  /** A window or a layer is there only for its pages. */
  void closeIfEmpty() {
    if (pages.isEmpty() && placement != Placement.NESTED) {
      close();
    }
  }

  void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (underWay != null) {
      underWay.giveUp();
    }
    for (PageStack layer : ownedBy(null)) {
      layer.close();
    }
    if (window().modals.remove(this)) {
      // Not at once: this may be a part of closing the very page that it uncovers.
      navigation.turns.run(() -> window().front().appear());
    }
    closeFrom(0);
    state.show(this);
    if (parent == null) {
      navigation.removeWindow(this);
    } else {
      parent.inner.remove(this);
    }
    if (display != null) {
      display.close();
    }
  }
}

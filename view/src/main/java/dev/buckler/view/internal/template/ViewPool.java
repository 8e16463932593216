package dev.buckler.view.internal.template;

import dev.buckler.view.View;
import dev.buckler.view.internal.binding.Names;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.template.TemplateKey;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The views that one control has built for its items, in use or waiting to be used again. */
public final class ViewPool<T> {
  private static final int MOST_SPARES = 256;

  final ViewBinder<?> owner;
  final TemplateScope scope;
  private final Object control;
  private final IdentityHashMap<View<?>, Deque<ViewBinder<?>>> spares = new IdentityHashMap<>(4);
  private final Set<View<?>> broken = Collections.newSetFromMap(new IdentityHashMap<>(1));
  private final Set<ViewBinder<?>> built = new HashSet<>();
  // JavaFX drops cells without saying so.
  private final Set<Slot<T>> slots = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<Class<?>, Optional<View<?>>> defaults = new HashMap<>();
  private @Nullable View<? super T> template;
  private int mostSpares = MOST_SPARES;
  private boolean takesDefaults = true;
  private boolean closed;

  /** Creates a pool that closes with {@code owner}. */
  public ViewPool(ViewBinder<?> owner, Object control, TemplateScope scope) {
    this.owner = owner;
    this.control = control;
    this.scope = scope;
    owner.onClose(this::close);
  }

  public void use(View<? super T> view) {
    template = view;
    refresh();
  }

  /** Has items show as text unless a template is given, whatever the default for their type. */
  public void useText() {
    takesDefaults = false;
  }

  /** Has each view closed when its item leaves, instead of kept for another. */
  public void keepNoSpares() {
    mostSpares = 0;
  }

  /** Has every slot choose its template, or read its item's text, again. */
  public void refresh() {
    defaults.clear();
    for (Slot<T> slot : List.copyOf(slots)) {
      slot.refresh();
    }
  }

  /** Like {@link #refresh()}, for the slots that show {@code item}. */
  public void refresh(T item) {
    for (Slot<T> slot : List.copyOf(slots)) {
      if (slot.item() == item) {
        slot.refresh();
      }
    }
  }

  /** Makes a place that shows one item at a time in {@code display}. */
  public Slot<T> slot(Slot.Display display) {
    var slot = new Slot<>(this, display);
    slots.add(slot);
    return slot;
  }

  boolean isClosed() {
    return closed;
  }

  @SuppressWarnings("unchecked") // the default was found for the item's own class
  @Nullable View<? super T> templateFor(T item) {
    if (template != null || !takesDefaults) {
      return template;
    }
    Optional<View<?>> known = defaults.get(item.getClass());
    if (known == null) {
      known = Optional.ofNullable(scope.defaultFor(item.getClass()));
      defaults.put(item.getClass(), known);
    }
    return (View<? super T>) known.orElse(null);
  }

  /** A spare or new view from {@code view}, or null if that cannot be built. */
  @SuppressWarnings("unchecked") // spares are filed under the view that built them
  <N> @Nullable ViewBinder<N> take(View<N> view) {
    Deque<ViewBinder<?>> waiting = spares.get(view);
    if (waiting != null && !waiting.isEmpty()) {
      return (ViewBinder<N>) waiting.pop();
    }
    if (broken.contains(view)) {
      return null;
    }
    try {
      ViewBinder<N> fresh = owner.buildChild(view, scope);
      built.add(fresh);
      return fresh;
    } catch (RuntimeException | Error failure) {
      broken.add(view);
      report(view, failure);
      return null;
    }
  }

  void giveBack(View<?> view, ViewBinder<?> binder) {
    Deque<ViewBinder<?>> waiting = spares.computeIfAbsent(view, unused -> new ArrayDeque<>());
    if (waiting.size() < mostSpares) {
      binder.show(null);
      waiting.push(binder);
    } else {
      built.remove(binder);
      binder.close();
    }
  }

  void report(@Nullable View<?> view, Throwable failure) {
    String what = view == null ? "an item" : Names.ofView(view.getClass());
    if (view == null && template instanceof TemplateKey) {
      what = "the template \"" + template + "\"";
    }
    scope.reportOnce(owner.describe(control) + ", showing " + what, failure);
  }

  private void close() {
    for (Slot<T> slot : List.copyOf(slots)) {
      slot.show(null);
    }
    closed = true;
    built.forEach(ViewBinder::close);
    built.clear();
    spares.clear();
  }
}

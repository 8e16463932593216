package dev.buckler.view.template;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.View;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * An immutable set of templates, by key and as defaults for types. Register one as a service for
 * the whole application, or give one to a view's binder or to a control. The nearest set that has a
 * template decides.
 */
public final class Templates {
  private static final Templates NONE = new Templates(Map.of());

  private final Map<Object, View<?>> views;

  private Templates(Map<Object, View<?>> views) {
    this.views = views;
  }

  /** The set with no templates, to add to. */
  public static Templates none() {
    return NONE;
  }

  /** This set, with {@code view} for {@code key}. */
  public <T> Templates with(TemplateKey<T> key, View<? super T> view) {
    return plus(key, view);
  }

  /** This set, with {@code view} as the default for {@code type} and its subtypes. */
  public <T> Templates with(Class<T> type, View<? super T> view) {
    return plus(type, view);
  }

  /** This set's template for {@code key}. */
  @SuppressWarnings("unchecked") // with() took only a view that fits the key
  public <T> Optional<View<? super T>> find(TemplateKey<T> key) {
    return Optional.ofNullable((View<? super T>) views.get(key));
  }

  /**
   * This set's default for {@code type}: that of its most specific supertype, or of the one added
   * first where neither of two is more specific.
   */
  @SuppressWarnings("unchecked") // with() took only a view that fits the supertype
  public <T> Optional<View<? super T>> find(Class<T> type) {
    Class<?> best = null;
    for (Object key : views.keySet()) {
      if (key instanceof Class<?> candidate
          && candidate.isAssignableFrom(type)
          && (best == null || best.isAssignableFrom(candidate))) {
        best = candidate;
      }
    }
    return Optional.ofNullable(best == null ? null : (View<? super T>) views.get(best));
  }

  private Templates plus(Object key, View<?> view) {
    var more = new LinkedHashMap<>(views);
    more.put(requireNonNull(key, "key"), requireNonNull(view, "view"));
    return new Templates(more);
  }
}

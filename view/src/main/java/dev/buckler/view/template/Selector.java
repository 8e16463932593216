package dev.buckler.view.template;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.View;
import dev.buckler.view.internal.template.Indirect;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;

/**
 * Builds a view that shows each model with the first branch that fits it. It ends with {@link
 * #otherwise} or {@link #exhaustive}, so no model is left without a view. A selector is immutable.
 *
 * @param <T> the models
 */
public final class Selector<T> {
  private final Class<?> type;
  private final List<Branch<T>> branches;
  private final List<Class<?>> subtypes;

  private Selector(Class<?> type, List<Branch<T>> branches, List<Class<?>> subtypes) {
    this.type = type;
    this.branches = branches;
    this.subtypes = subtypes;
  }

  /** Starts a selector for models of {@code type}. */
  public static <T> Selector<T> of(Class<? super T> type) {
    return new Selector<>(requireNonNull(type, "type"), List.of(), List.of());
  }

  /**
   * Adds a branch for {@code subtype} and its subclasses.
   *
   * @throws IllegalArgumentException if an earlier branch takes all of them
   */
  @SuppressWarnings("unchecked") // the view gets only instances of subtype
  public <S extends T> Selector<T> type(Class<S> subtype, View<? super S> view) {
    for (Class<?> earlier : subtypes) {
      if (earlier.isAssignableFrom(subtype)) {
        throw new IllegalArgumentException(
            "The branch for %s is never reached. Put it before the one for %s."
                .formatted(subtype.getSimpleName(), earlier.getSimpleName()));
      }
    }
    var branch = new Branch<T>((model, site) -> subtype.isInstance(model), (View<T>) view);
    return new Selector<>(type, plus(branches, branch), plus(subtypes, subtype));
  }

  /** Adds a branch for the models that pass {@code test}, which is asked once for each. */
  public Selector<T> when(Predicate<? super T> test, View<? super T> view) {
    return with(new Branch<>((model, site) -> test.test(model), view));
  }

  /** Adds a branch that fits while {@code state} is true. The view changes when that does. */
  public Selector<T> whenever(
      Function<? super T, ? extends ObservableValue<Boolean>> state, View<? super T> view) {
    return with(new Branch<>((model, site) -> site.watch(state.apply(model)), view));
  }

  /** Ends the selector, with {@code fallback} for the models that no branch fits. */
  public View<T> otherwise(View<? super T> fallback) {
    return new Branching<>(plus(branches, new Branch<>((model, site) -> true, fallback)));
  }

  /**
   * Ends a selector whose {@link #type} branches cover a sealed type. Buckler's processor fails the
   * build, naming the case, if they do not; write the selector as one expression for it to read.
   *
   * @throws IllegalStateException if a case is missing, in code compiled without the processor
   */
  public View<T> exhaustive() {
    List<String> missing = uncovered(type);
    if (!missing.isEmpty()) {
      throw new IllegalStateException(
          "The selector of %s has no branch for %s. Add one, or end with otherwise."
              .formatted(type.getSimpleName(), String.join(", ", missing)));
    }
    return new Branching<>(branches);
  }

  private List<String> uncovered(Class<?> kind) {
    for (Class<?> covered : subtypes) {
      if (covered.isAssignableFrom(kind)) {
        return List.of();
      }
    }
    if (!kind.isSealed() || kind.isEnum() || !Modifier.isAbstract(kind.getModifiers())) {
      return List.of(kind.getSimpleName());
    }
    List<String> missing = new ArrayList<>();
    for (Class<?> permitted : kind.getPermittedSubclasses()) {
      missing.addAll(uncovered(permitted));
    }
    return missing;
  }

  private Selector<T> with(Branch<T> branch) {
    return new Selector<>(type, plus(branches, branch), subtypes);
  }

  private static <E> List<E> plus(List<E> list, E last) {
    List<E> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }

  private record Branch<T>(BiPredicate<T, Indirect.Site> fits, View<? super T> view) {
    Branch {
      requireNonNull(view, "view");
    }
  }

  private static final class Branching<T> implements Indirect<T> {
    private final List<Branch<T>> branches;

    Branching(List<Branch<T>> branches) {
      this.branches = branches;
    }

    @Override
    public View<? super T> choose(T model, Site site) {
      for (int i = 0; i < branches.size(); i++) {
        if (branches.get(i).fits.test(model, site)) {
          return branches.get(i).view;
        }
      }
      throw new IllegalStateException("No branch fits a " + model.getClass().getName());
    }
  }
}

package dev.buckler.view.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.Bound;
import dev.buckler.view.View;
import dev.buckler.view.internal.list.ItemsBinder;
import dev.buckler.view.internal.template.TemplateScope;
import dev.buckler.viewmodel.ViewModel;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.internal.Life;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A built view: its root, its bindings, and the model that they show now. */
public final class ViewBinder<M> extends ItemsBinder<M> {
  private final Class<?> viewType;
  private final ViewContext context;
  private final @Nullable ViewBinder<?> parent;
  private final List<ModelBinding<M>> bindings = new ArrayList<>();
  private final List<Runnable> closers = new ArrayList<>();
  private @Nullable List<ModelBinding<M>> deferred;
  private @Nullable Node root;
  private @Nullable M model;
  private @Nullable ReadOnlyObjectWrapper<M> observedModel;
  private @Nullable IdentityHashMap<Object, InputErrors> inputErrors;
  private @Nullable IdentityHashMap<Object, Object> shared;
  private @Nullable TemplateScope templateScope;
  private @Nullable Throwable trapped;
  private boolean trapping;
  private boolean attaching;
  private boolean followsLocale;
  private boolean closed;

  private ViewBinder(Class<?> viewType, ViewContext context, @Nullable ViewBinder<?> parent) {
    this.viewType = viewType;
    this.context = context;
    this.parent = parent;
  }

  /** Builds {@code view}, with no model yet. What it throws reaches the caller. */
  public static <M> ViewBinder<M> build(View<M> view, ViewContext context) {
    return new ViewBinder<M>(view.getClass(), context, null).buildFrom(view);
  }

  /** Builds {@code view} inside this one. The caller gives it models, and closes it. */
  public <N> ViewBinder<N> buildChild(View<N> view) {
    return new ViewBinder<N>(view.getClass(), context, this).buildFrom(view);
  }

  /** Like {@link #buildChild(View)}, for a view that sees the templates of {@code scope}. */
  public <N> ViewBinder<N> buildChild(View<N> view, TemplateScope scope) {
    var child = new ViewBinder<N>(view.getClass(), context, this);
    child.templateScope = new TemplateScope(scope, context);
    return child.buildFrom(view);
  }

  private ViewBinder<M> buildFrom(View<M> view) {
    try {
      Node built = view.build(this);
      if (built == null) {
        throw new IllegalStateException(Names.ofView(viewType) + " built null instead of a node");
      }
      root = built;
      // JavaFX holds many listeners weakly, so the nodes keep their binder until it closes.
      built.getProperties().put(this, this);
      return this;
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  public Node root() {
    return requireNonNull(root, "The view is still being built");
  }

  public ViewContext context() {
    return context;
  }

  public @Nullable ViewBinder<?> parent() {
    return parent;
  }

  public @Nullable M current() {
    return model;
  }

  IdentityHashMap<Object, InputErrors> inputErrors() {
    if (inputErrors == null) {
      inputErrors = new IdentityHashMap<>();
    }
    return inputErrors;
  }

  /** What the bindings of this view share about {@code subject}, made when it is first needed. */
  public Object shared(Object subject, Supplier<?> maker) {
    if (shared == null) {
      shared = new IdentityHashMap<>(2);
    }
    return shared.computeIfAbsent(subject, unused -> maker.get());
  }

  public TemplateScope templateScope() {
    if (templateScope == null) {
      templateScope = new TemplateScope(parent == null ? null : parent.templateScope(), context);
    }
    return templateScope;
  }

  /** Whether the bindings are being given a model, so that some may not have it yet. */
  public boolean isAttaching() {
    return attaching;
  }

  /** Like {@link #show}, but returns the first failure of a binding instead of reporting any. */
  public @Nullable Throwable tryShow(M next) {
    trapping = true;
    show(next);
    trapping = false;
    Throwable failure = trapped;
    trapped = null;
    return failure;
  }

  /** Moves every binding to {@code next}; with null, they only let go of the last model. */
  public void show(@Nullable M next) {
    if (closed) {
      return;
    }
    if (model != null) {
      for (int i = bindings.size() - 1; i >= 0; i--) {
        detach(bindings.get(i));
      }
    }
    model = next;
    if (next instanceof ViewModel viewModel) {
      Life.of(viewModel).attach(context.ui());
    }
    if (observedModel != null) {
      observedModel.set(next);
    }
    attachFrom(0);
  }

  public void add(ModelBinding<M> binding) {
    if (closed) {
      binding.close();
      throw new IllegalStateException(Names.ofView(viewType) + " has closed and cannot bind");
    } else if (deferred != null) {
      deferred.add(binding);
    } else {
      bindings.add(binding);
      attachFrom(bindings.size() - 1);
    }
  }

  private void attachFrom(int first) {
    M shown = model;
    if (shown != null) {
      int end = bindings.size();
      attaching = true;
      attach(shown, first, end, false);
      attach(shown, first, end, true);
      attaching = false;
    }
  }

  private void attach(M shown, int first, int end, boolean last) {
    // A binding may close the view or replace its model, and then the rest must not attach.
    for (int i = first; i < end && model == shown; i++) {
      ModelBinding<M> binding = bindings.get(i);
      try {
        if (binding.attachesLast() == last) {
          binding.attach(shown);
        }
      } catch (RuntimeException | Error failure) {
        binding.report(failure);
      }
    }
  }

  private void detach(ModelBinding<M> binding) {
    try {
      binding.detach();
    } catch (RuntimeException | Error failure) {
      binding.report(failure);
    }
  }

  /** Has each binding of {@code target} whose value is one of {@code values} set it again. */
  public void showAgainIn(Property<?> target, List<?> values) {
    for (int i = 0; i < bindings.size(); i++) {
      if (bindings.get(i) instanceof OneWayBinding<?, ?, ?> bound && bound.target == target) {
        bound.refreshIfOneOf(values);
      }
    }
  }

  /** Has {@link ModelBinding#relocalize} called from now on. Views without text skip the cost. */
  public void followLocale() {
    if (!followsLocale && !closed) {
      followsLocale = true;
      ChangeListener<Locale> listener =
          (locale, before, now) -> {
            for (var binding : List.copyOf(bindings)) {
              guard(binding.control, binding::relocalize);
            }
          };
      locale().addListener(listener);
      onClose(() -> locale().removeListener(listener));
    }
  }

  /** {@code converter} in the current locale, which this view then follows if that matters. */
  public <S, T> Converter<S, T> localize(Converter<S, T> converter) {
    Converter<S, T> fixed = converter.in(context.locale());
    if (fixed != converter) {
      followLocale();
    }
    return fixed;
  }

  public void close() {
    if (closed) {
      return;
    }
    show(null);
    closed = true;
    if (deferred != null) {
      bindings.addAll(deferred);
      deferred = null;
    }
    for (int i = bindings.size() - 1; i >= 0; i--) {
      guard(bindings.get(i).control, bindings.get(i)::close);
    }
    for (int i = closers.size() - 1; i >= 0; i--) {
      guard(null, closers.get(i));
    }
    bindings.clear();
    closers.clear();
    if (root != null) {
      root.getProperties().remove(this);
    }
  }

  /** Runs {@code action}, and reports its failure with {@code control} and this view. */
  public void guard(@Nullable Object control, Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | Error failure) {
      report(control, failure);
    }
  }

  public void report(@Nullable Object control, Throwable failure) {
    for (ViewBinder<?> at = this; at != null && context.isUiThread(); at = at.parent) {
      if (at.trapping) {
        at.trapped = at.trapped == null ? failure : at.trapped;
        return;
      }
    }
    context.report(describe(control), failure);
  }

  /** Such as {@code Label#count in PeoplePage}. */
  public String describe(@Nullable Object control) {
    return Names.ofControl(control) + " in " + Names.ofView(viewType);
  }

  @Override
  protected ViewBinder<M> self() {
    return this;
  }

  @Override
  public <C> Bound<M, C> with(C control) {
    return new BoundControl<>(this, requireNonNull(control, "control"));
  }

  @Override
  public <N> Node include(View<? super N> view, Function<? super M, ? extends N> model) {
    ViewBinder<? super N> part = buildChild(view);
    onClose(part::close);
    forEachModel(
        whole -> {
          part.show(model.apply(whole));
          return () -> part.show(null);
        });
    return part.root();
  }

  @Override
  public void shortcut(KeyCombination keys, Function<? super M, ? extends Command<Void>> command) {
    add(new Shortcut<>(this, keys, command));
  }

  @Override
  public <T> Function<M, ObservableValue<T>> fixed(Function<? super M, ? extends T> value) {
    return model -> new Constant<>(value.apply(model));
  }

  @Override
  public void forEachModel(Function<? super M, ? extends Subscription> action) {
    add(new CustomBinding<>(this, action));
  }

  @Override
  public void onClose(Runnable action) {
    if (closed) {
      guard(null, action);
    } else {
      closers.add(action);
    }
  }

  @Override
  public Runnable defer() {
    if (deferred == null) {
      deferred = new ArrayList<>();
    }
    return () -> {
      if (deferred != null) {
        int first = bindings.size();
        bindings.addAll(deferred);
        deferred = null;
        attachFrom(first);
      }
    };
  }

  @Override
  public ObservableValue<M> model() {
    if (observedModel == null) {
      observedModel = new ReadOnlyObjectWrapper<>(model);
    }
    return observedModel.getReadOnlyProperty();
  }

  @Override
  public ObservableValue<Locale> locale() {
    return context.ui().locale().observable();
  }
}

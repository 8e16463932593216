package dev.buckler.view;

import static java.util.Objects.requireNonNull;

import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.text.AppLocale;
import javafx.scene.Node;

/** Uses views inside any JavaFX application, with no host or navigator. */
public final class Views {
  private Views() {}

  /**
   * Builds {@code view} and binds it to {@code model}. Inside a Buckler application it uses that
   * application's error handler and locale; elsewhere, the thread's uncaught exception handler and
   * the JVM's locale.
   *
   * @throws IllegalStateException if called off the JavaFX application thread
   */
  public static <M> Mounted mount(View<M> view, M model) {
    return mount(view, model, ofThisThread());
  }

  /** Like {@link #mount(View, Object)}, with your own error handler and locale. */
  public static <M> Mounted mount(View<M> view, M model, ErrorHandler errors, AppLocale locale) {
    UiContext usual = ofThisThread();
    return mount(view, model, new UiContext(usual.thread(), errors, locale, usual.background()));
  }

  private static <M> Mounted mount(View<M> view, M model, UiContext context) {
    requireNonNull(model, "model");
    ViewBinder<M> binder = ViewBinder.build(view, ViewContext.standalone(context));
    binder.show(model);
    return new MountedView(binder);
  }

  private static UiContext ofThisThread() {
    UiContext context = UiContext.ofCurrentThread();
    if (context == null) {
      throw new IllegalStateException(
          "Mount a view on the JavaFX application thread, not on "
              + Thread.currentThread().getName());
    }
    return context;
  }

  private static final class MountedView implements Mounted {
    private final Node node;
    private final ViewBinder<?> binder;

    MountedView(ViewBinder<?> binder) {
      this.binder = binder;
      node = binder.root();
    }

    @Override
    public Node node() {
      return node;
    }

    @Override
    public void close() {
      binder.close();
    }
  }
}

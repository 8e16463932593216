package dev.buckler.view.internal.binding;

import dev.buckler.viewmodel.internal.UiContext;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** What a view and the views inside it need from the application. Created on the UI thread. */
public final class ViewContext {
  private final UiContext ui;
  private final boolean development;
  private final Function<Class<?>, Optional<?>> services;
  private final Thread uiThread = Thread.currentThread();

  /**
   * Creates a context.
   *
   * @param services finds a service of the page's scope by its type
   */
  public ViewContext(UiContext ui, boolean development, Function<Class<?>, Optional<?>> services) {
    this.ui = ui;
    this.development = development;
    this.services = services;
    Writes.interceptFailures();
  }

  /** The context of a view with no application around it. */
  public static ViewContext standalone(UiContext ui) {
    return new ViewContext(ui, false, type -> Optional.empty());
  }

  public UiContext ui() {
    return ui;
  }

  public boolean development() {
    return development;
  }

  public <T> Optional<T> find(Class<T> service) {
    return services.apply(service).map(service::cast);
  }

  Thread uiThread() {
    return uiThread;
  }

  public boolean isUiThread() {
    return Thread.currentThread() == uiThread;
  }

  public Locale locale() {
    return ui.locale().get();
  }

  public void report(String where, Throwable failure) {
    ui.report(where, failure);
  }
}

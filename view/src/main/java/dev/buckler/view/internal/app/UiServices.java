package dev.buckler.view.internal.app;

import dev.buckler.inject.Container;
import dev.buckler.inject.Factory;
import dev.buckler.inject.Request;
import dev.buckler.inject.Scope;
import dev.buckler.inject.Services;
import dev.buckler.view.app.Appearance;
import dev.buckler.view.internal.app.ContainerPages.PageTies;
import dev.buckler.viewmodel.ErrorHandler;
import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.device.Clipboard;
import dev.buckler.viewmodel.device.Display;
import dev.buckler.viewmodel.dialog.Dialogs;
import dev.buckler.viewmodel.message.Messenger;
import dev.buckler.viewmodel.navigation.Navigator;
import java.time.Clock;
import java.util.List;
import org.slf4j.ILoggerFactory;

/**
 * Creates the services that every application has. One class serves them all, because each lambda
 * would cost start-up time.
 */
final class UiServices<T> implements Factory<T> {
  private final Class<T> type;
  private final RunningApp app;

  private UiServices(Class<T> type, RunningApp app) {
    this.type = type;
    this.app = app;
  }

  static void register(Services services, RunningApp app) {
    for (Class<?> type :
        List.of(
            ErrorHandler.class,
            Messenger.class,
            Clipboard.class,
            Display.class,
            Appearance.class)) {
      addDefault(services, type, app);
    }
    services.addScoped(PageTies.class).from(new UiServices<>(PageTies.class, app));
    // Transient, so that a singleton may have them too, and gets those of the main window.
    services.addTransient(Navigator.class).from(new UiServices<>(Navigator.class, app)).ifAbsent();
    services.addTransient(Dialogs.class).from(new UiServices<>(Dialogs.class, app)).ifAbsent();
  }

  private static <T> void addDefault(Services services, Class<T> type, RunningApp app) {
    services.addSingleton(type).from(new UiServices<>(type, app)).ifAbsent();
  }

  @Override
  public T create(Request request) {
    return type.cast(make(request));
  }

  private Object make(Request request) {
    if (type == PageTies.class) {
      return new PageTies();
    } else if (type == Navigator.class) {
      Navigator own = ties(request).navigator;
      return own != null ? own : app.navigation().navigator(request.receiver().orElse(null));
    } else if (type == Dialogs.class) {
      Dialogs own = ties(request).dialogs;
      return own != null ? own : app.navigation().dialogs(request.receiver().orElse(null));
    } else if (type == ErrorHandler.class) {
      return new TellingErrorHandler(
          request.get(ILoggerFactory.class).getLogger("dev.buckler"),
          request.get(Dialogs.class),
          request.get(Clock.class));
    } else if (type == Messenger.class) {
      return new Messenger(request.get(UiThread.class));
    } else if (type == Clipboard.class) {
      return new FxClipboard();
    } else if (type == Display.class) {
      return new FxDisplay();
    }
    return new AppAppearance(app.plan());
  }

  private static PageTies ties(Request request) {
    Scope scope = request.get(Scope.class);
    return scope instanceof Container ? new PageTies() : scope.get(PageTies.class);
  }
}

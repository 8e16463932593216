package dev.buckler.viewmodel.text;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.UiThread;
import dev.buckler.viewmodel.internal.UiContext;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The locale that the application speaks. Converters, phrases and a layout's {@code %key} texts
 * follow it as it changes. The application has one, which can be injected. Any thread may set it;
 * read and observe it on the UI thread.
 */
public final class AppLocale {
  private final ObjectProperty<Locale> locale;
  private volatile @Nullable UiThread observedOn;

  /** Starts with {@code initial}. The JVM's default locale is never changed. */
  public AppLocale(Locale initial) {
    locale = new SimpleObjectProperty<>(this, "locale", requireNonNull(initial, "initial"));
  }

  /** The current locale. */
  public Locale get() {
    return locale.get();
  }

  /** Switches the whole application to {@code next}, on the UI thread. */
  public void set(Locale next) {
    requireNonNull(next, "locale");
    UiThread thread = observedOn;
    if (thread == null || thread.isCurrent()) {
      locale.set(next);
    } else {
      thread.execute(() -> locale.set(next));
    }
  }

  /** The locale, to observe. */
  public ObservableValue<Locale> observable() {
    if (observedOn == null) {
      UiContext context = UiContext.ofCurrentThread();
      observedOn = context == null ? null : context.thread();
    }
    return locale;
  }
}

package dev.buckler.viewmodel.text;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The locale that the application speaks. Converters, phrases and a layout's {@code %key} texts
 * follow it as it changes. The application has one, which can be injected. Use it on the UI thread.
 */
public final class AppLocale {
  private final ObjectProperty<Locale> locale;

  /** Starts with {@code initial}. The JVM's default locale is never changed. */
  public AppLocale(Locale initial) {
    locale = new SimpleObjectProperty<>(this, "locale", requireNonNull(initial, "initial"));
  }

  /** The current locale. */
  public Locale get() {
    return locale.get();
  }

  /** Switches the whole application to {@code next}. */
  public void set(Locale next) {
    locale.set(requireNonNull(next, "locale"));
  }

  /** The locale, to observe. */
  public ObservableValue<Locale> observable() {
    return locale;
  }
}

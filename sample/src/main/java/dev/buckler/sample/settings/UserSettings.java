package dev.buckler.sample.settings;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.buckler.host.platform.Preferences;
import dev.buckler.viewmodel.text.AppLocale;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The user's theme and language, as they were last chosen. Use it on the UI thread. */
@Singleton
public final class UserSettings {
  final ObjectProperty<Theme> theme;
  final ObjectProperty<Language> language;

  private final AppLocale locale;
  private final Preferences preferences;

  @Inject
  UserSettings(AppLocale locale, Preferences preferences) {
    this.locale = locale;
    this.preferences = preferences;
    theme = new SimpleObjectProperty<>(preferences.get("theme", Theme.class).orElse(Theme.LIGHT));
    language =
        new SimpleObjectProperty<>(
            preferences.get("language", Language.class).orElse(Language.closestTo(locale.get())));
  }

  /** Puts the choices into effect, now and whenever they change. */
  public void apply() {
    theme.subscribe(UserSettings::show);
    language.subscribe(this::speak);
    theme.subscribe((before, now) -> preferences.put("theme", now));
    language.subscribe((before, now) -> preferences.put("language", now));
  }

  private static void show(Theme chosen) {
    var look = chosen == Theme.DARK ? new PrimerDark() : new PrimerLight();
    Application.setUserAgentStylesheet(look.getUserAgentStylesheet());
  }

  /** A user in Austria or India keeps their own dates and numbers. */
  private void speak(Language chosen) {
    if (!locale.get().getLanguage().equals(chosen.locale.getLanguage())) {
      locale.set(chosen.locale);
    }
  }
}

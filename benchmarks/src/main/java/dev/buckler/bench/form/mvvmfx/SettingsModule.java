package dev.buckler.bench.form.mvvmfx;

import com.google.inject.AbstractModule;
import com.google.inject.name.Names;
import dev.buckler.bench.form.Profile;
import java.io.IOException;
import java.util.Properties;

/** Settings as Guice offers them: a properties file, bound by name. */
public final class SettingsModule extends AbstractModule {
  @Override
  protected void configure() {
    var settings = new Properties();
    try (var file = Profile.class.getResourceAsStream("settings.properties")) {
      settings.load(file);
    } catch (IOException unreadable) {
      addError(unreadable);
    }
    Names.bindProperties(binder(), settings);
  }
}

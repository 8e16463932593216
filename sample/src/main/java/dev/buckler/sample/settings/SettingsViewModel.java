package dev.buckler.sample.settings;

import dev.buckler.sample.Texts;
import dev.buckler.viewmodel.navigation.PageViewModel;
import jakarta.inject.Inject;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Lets the user choose the theme and the language. */
public final class SettingsViewModel extends PageViewModel<Void, Void> {
  final UserSettings settings;
  final ObservableList<Language> languages = FXCollections.observableArrayList(Language.values());

  @Inject
  SettingsViewModel(UserSettings settings) {
    this.settings = settings;
    setTitle(Texts.get("settings.title"));
  }
}

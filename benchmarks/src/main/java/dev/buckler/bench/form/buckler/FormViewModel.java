package dev.buckler.bench.form.buckler;

import dev.buckler.bench.form.Directory;
import dev.buckler.bench.form.Profile;
import dev.buckler.viewmodel.command.Command;
import dev.buckler.viewmodel.navigation.PageViewModel;
import jakarta.inject.Inject;

public final class FormViewModel extends PageViewModel<Void, Void> {
  final Profile profile;
  final Command<Void> save;
  final Command<Void> clear;
  final Command<Void> retire;

  @Inject
  FormViewModel(FormOptions options, Directory directory) {
    profile = new Profile(options.heading(), Long.toString(directory.checksum()));
    save = command(profile::save);
    clear = command(profile::clear);
    retire = command(profile::retire);
  }
}

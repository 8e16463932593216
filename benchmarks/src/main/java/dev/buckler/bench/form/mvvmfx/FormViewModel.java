package dev.buckler.bench.form.mvvmfx;

import com.google.inject.Inject;
import com.google.inject.name.Named;
import de.saxsys.mvvmfx.ViewModel;
import de.saxsys.mvvmfx.utils.commands.Action;
import de.saxsys.mvvmfx.utils.commands.Command;
import de.saxsys.mvvmfx.utils.commands.DelegateCommand;
import dev.buckler.bench.form.Directory;
import dev.buckler.bench.form.Profile;

public final class FormViewModel implements ViewModel {
  final Profile profile;
  final Command save;
  final Command clear;
  final Command retire;

  @Inject
  FormViewModel(@Named("form.heading") String heading, Directory directory) {
    profile = new Profile(heading, Long.toString(directory.checksum()));
    save = command(profile::save);
    clear = command(profile::clear);
    retire = command(profile::retire);
  }

  private static Command command(Runnable work) {
    return new DelegateCommand(
        () ->
            new Action() {
              @Override
              protected void action() {
                work.run();
              }
            });
  }
}

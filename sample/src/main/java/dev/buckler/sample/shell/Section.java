package dev.buckler.sample.shell;

import dev.buckler.sample.about.AboutViewModel;
import dev.buckler.sample.catalogue.CatalogueViewModel;
import dev.buckler.sample.departments.DepartmentsViewModel;
import dev.buckler.sample.people.PeopleViewModel;
import dev.buckler.sample.settings.SettingsViewModel;
import dev.buckler.viewmodel.navigation.PageViewModel;

/** The entries of the sidebar. */
enum Section {
  PEOPLE(PeopleViewModel.class),
  DEPARTMENTS(DepartmentsViewModel.class),
  CATALOGUE(CatalogueViewModel.class),
  SETTINGS(SettingsViewModel.class),
  ABOUT(AboutViewModel.class);

  final Class<? extends PageViewModel<Void, ?>> page;

  Section(Class<? extends PageViewModel<Void, ?>> page) {
    this.page = page;
  }
}

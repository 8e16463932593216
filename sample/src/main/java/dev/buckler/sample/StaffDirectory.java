package dev.buckler.sample;

import dev.buckler.http.HttpModule;
import dev.buckler.sample.catalogue.CatalogueModule;
import dev.buckler.sample.catalogue.CatalogueViewModel;
import dev.buckler.sample.data.SampleOptions;
import dev.buckler.sample.departments.DepartmentsViewModel;
import dev.buckler.sample.people.PeopleViewModel;
import dev.buckler.sample.person.PersonLink;
import dev.buckler.sample.person.PersonViewModel;
import dev.buckler.sample.phone.DiallerModule;
import dev.buckler.sample.settings.SettingsViewModel;
import dev.buckler.sample.settings.UserSettings;
import dev.buckler.sample.shell.PageFrame;
import dev.buckler.sample.shell.ShellViewModel;
import dev.buckler.view.app.App;
import dev.buckler.view.app.AppBuilder;
import dev.buckler.viewmodel.navigation.Route;
import jakarta.inject.Inject;
import java.lang.invoke.MethodHandles;
import javafx.stage.Stage;

/** The application: what it is made of, and what it does before its first page opens. */
public final class StaffDirectory implements App {
  private final UserSettings settings;

  @Inject
  StaffDirectory(UserSettings settings) {
    this.settings = settings;
  }

  public static void main(String[] args) {
    builder().run(args);
  }

  /** The whole application, for {@code main} to run and for tests to adjust. */
  public static AppBuilder builder() {
    return App.builder("buckler-staff-directory", ShellViewModel.class)
        .app(StaffDirectory.class)
        .title(Texts.get("app.title"))
        .size(1040, 700)
        .styleSheet(StaffDirectory.class.getResource("app.css"))
        .frame(new PageFrame())
        .services(new DiallerModule())
        .configure(
            host -> host.lookup(MethodHandles.lookup()).options(SampleOptions.class, "Sample"))
        .configure(new HttpModule().client("catalogue"))
        .configure(new CatalogueModule())
        .route(Route.at("people").page(PeopleViewModel.class))
        .route(
            Route.at("people/{id}")
                .page(PeopleViewModel.class)
                .page(PersonViewModel.class, PersonLink.PARAMETER))
        .route(Route.at("departments").page(DepartmentsViewModel.class))
        .route(Route.at("catalogue").page(CatalogueViewModel.class))
        .route(Route.at("settings").page(SettingsViewModel.class));
  }

  @Override
  public void start() {
    settings.apply();
  }

  @Override
  public void windowCreated(Stage window) {
    window.setMinWidth(640);
    window.setMinHeight(480);
  }
}

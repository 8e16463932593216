package dev.buckler.bench.form;

import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;

/** The form's named controls, for the versions that fill them in by hand or with FXMLLoader. */
@SuppressWarnings("NullAway.Init")
public class FormControls {
  public Label heading;
  public TextField firstName;
  public TextField lastName;
  public TextField nickname;
  public TextField jobTitle;
  public TextField team;
  public TextField manager;
  public TextField email;
  public TextField phone;
  public TextField mobile;
  public TextField street;
  public TextField postcode;
  public TextField city;
  public TextField country;
  public TextField building;
  public TextField desk;
  public ComboBox<String> office;
  public CheckBox active;
  public CheckBox remote;
  public CheckBox mentor;
  public CheckBox firstAider;
  public Slider workload;
  public Slider travel;
  public Label status;
  public Button save;
  public Button clear;
  public Button retire;
  public ProgressBar progress;

  /** Binds all but the buttons, with JavaFX's own bindings. */
  public final void bind(Profile profile) {
    heading.textProperty().bind(profile.heading);
    firstName.textProperty().bindBidirectional(profile.firstName);
    lastName.textProperty().bindBidirectional(profile.lastName);
    nickname.textProperty().bindBidirectional(profile.nickname);
    jobTitle.textProperty().bindBidirectional(profile.jobTitle);
    team.textProperty().bindBidirectional(profile.team);
    manager.textProperty().bindBidirectional(profile.manager);
    email.textProperty().bindBidirectional(profile.email);
    phone.textProperty().bindBidirectional(profile.phone);
    mobile.textProperty().bindBidirectional(profile.mobile);
    street.textProperty().bindBidirectional(profile.street);
    postcode.textProperty().bindBidirectional(profile.postcode);
    city.textProperty().bindBidirectional(profile.city);
    country.textProperty().bindBidirectional(profile.country);
    building.textProperty().bindBidirectional(profile.building);
    desk.textProperty().bindBidirectional(profile.desk);
    office.setItems(profile.offices);
    office.valueProperty().bindBidirectional(profile.office);
    active.selectedProperty().bindBidirectional(profile.active);
    remote.selectedProperty().bindBidirectional(profile.remote);
    mentor.selectedProperty().bindBidirectional(profile.mentor);
    firstAider.selectedProperty().bindBidirectional(profile.firstAider);
    workload.valueProperty().bindBidirectional(profile.workload);
    travel.valueProperty().bindBidirectional(profile.travel);
    status.textProperty().bind(profile.status);
    progress.progressProperty().bind(profile.progress);
  }
}

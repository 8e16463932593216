package dev.buckler.bench.form.plain;

import dev.buckler.bench.form.FormControls;
import dev.buckler.bench.form.Profile;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The nodes of {@code Form.fxml}, built in Java. */
public final class HandWrittenForm extends FormControls {
  public final VBox root;
  private final List<Control> cells = new ArrayList<>();

  public HandWrittenForm() {
    heading = named("heading", new Label());

    firstName = row("First name", "firstName", new TextField());
    lastName = row("Last name", "lastName", new TextField());
    nickname = row("Nickname", "nickname", new TextField());
    jobTitle = row("Job title", "jobTitle", new TextField());
    team = row("Team", "team", new TextField());
    manager = row("Manager", "manager", new TextField());
    email = row("Email", "email", new TextField());
    phone = row("Phone", "phone", new TextField());
    mobile = row("Mobile", "mobile", new TextField());
    street = row("Street", "street", new TextField());
    postcode = row("Postcode", "postcode", new TextField());
    city = row("City", "city", new TextField());
    country = row("Country", "country", new TextField());
    building = row("Building", "building", new TextField());
    desk = row("Desk", "desk", new TextField());
    office = row("Office", "office", new ComboBox<>());
    active = row("Active", "active", new CheckBox());
    remote = row("Remote", "remote", new CheckBox());
    mentor = row("Mentor", "mentor", new CheckBox());
    firstAider = row("First aider", "firstAider", new CheckBox());
    workload = row("Workload", "workload", new Slider());
    travel = row("Travel", "travel", new Slider());
    var grid = new GridPane(8, 4);
    grid.getChildren().addAll(cells); // at once, which is quicker than grid.add for each
    status = named("status", new Label());
    save = named("save", new Button("Save"));
    clear = named("clear", new Button("Clear"));
    retire = named("retire", new Button("Retire"));
    progress = named("progress", new ProgressBar(0));
    root = new VBox(6, heading, grid, status, new HBox(6, save, clear, retire, progress));
    root.setPadding(new Insets(8));
  }

  /** Builds the form and binds it. Its handlers keep the profile alive. */
  public static VBox of(Profile profile) {
    var form = new HandWrittenForm();
    form.bind(profile);
    form.save.setOnAction(event -> profile.save());
    form.clear.setOnAction(event -> profile.clear());
    form.retire.setOnAction(event -> profile.retire());
    return form.root;
  }

  private <C extends Control> C row(String label, String id, C input) {
    place(new Label(label));
    place(named(id, input));
    return input;
  }

  private void place(Control control) {
    GridPane.setConstraints(control, cells.size() % 2, cells.size() / 2);
    cells.add(control);
  }

  private static <C extends Control> C named(String id, C control) {
    control.setId(id);
    return control;
  }
}

package dev.buckler.checks.manual;

import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** The screen that the manual moves away from FXMLLoader. */
public class GreeterController {
  @FXML TextField name;
  @FXML Button greet;
  @FXML Label greeting;

  @FXML
  void initialize() {
    greet.disableProperty().bind(name.textProperty().isEmpty());
  }

  @FXML
  void greet() {
    greeting.setText("Hello, " + name.getText());
  }
}

package dev.buckler.bench.form;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;

/** Describes a form, so that its versions can be checked against one another. */
public final class Outline {
  private Outline() {}

  /** One line for each control under {@code root}: what it is, what it shows, and where. */
  public static List<String> of(Node root) {
    List<String> lines = new ArrayList<>();
    add(root, lines);
    return lines;
  }

  /** The same lines without positions and sizes. */
  public static List<String> withoutPlaces(List<String> lines) {
    return lines.stream().map(line -> line.substring(0, line.lastIndexOf(" at="))).toList();
  }

  private static void add(Node node, List<String> lines) {
    if (node instanceof Control control) {
      lines.add(describe(control));
    } else if (node instanceof Pane pane) {
      pane.getChildren().forEach(child -> add(child, lines));
    }
  }

  private static String describe(Control control) {
    Bounds place = control.localToScene(control.getLayoutBounds());
    return "%s#%s '%s' disabled=%s cell=%s,%s at=%.0f,%.0f size=%.0fx%.0f"
        .formatted(
            control.getClass().getSimpleName(),
            control.getId(),
            value(control),
            control.isDisabled(),
            GridPane.getColumnIndex(control),
            GridPane.getRowIndex(control),
            place.getMinX(),
            place.getMinY(),
            place.getWidth(),
            place.getHeight());
  }

  private static Object value(Control control) {
    if (control instanceof CheckBox box) {
      return box.isSelected();
    } else if (control instanceof Labeled labeled) {
      return labeled.getText();
    } else if (control instanceof TextField field) {
      return field.getText();
    } else if (control instanceof Slider slider) {
      return slider.getValue();
    } else if (control instanceof ComboBox<?> picker) {
      return picker.getValue() + " of " + picker.getItems();
    }
    return ((ProgressBar) control).getProgress();
  }
}

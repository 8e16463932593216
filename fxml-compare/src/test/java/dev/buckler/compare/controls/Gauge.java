package dev.buckler.compare.controls;

import java.math.BigDecimal;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.layout.StackPane;

/** A custom control with the kinds of property that JavaFX's own lack. */
public final class Gauge extends StackPane {
  private final IntegerProperty limit = new SimpleIntegerProperty();
  private char unit;
  private BigDecimal exact;
  private int[] readings;
  private String[] labels;
  private Class<?> kind;

  public Gauge() {}

  public Gauge(Gauge original) {
    unit = original.unit;
  }

  public IntegerProperty limitProperty() {
    return limit;
  }

  public int getLimit() {
    return limit.get();
  }

  public void setLimit(int value) {
    limit.set(value);
  }

  /** An overload that FXML must not choose. */
  public void setLimit(String value) {
    limit.set(-value.length());
  }

  public char getUnit() {
    return unit;
  }

  public void setUnit(char value) {
    unit = value;
  }

  public BigDecimal getExact() {
    return exact;
  }

  public void setExact(BigDecimal value) {
    exact = value;
  }

  public int[] getReadings() {
    return readings;
  }

  public void setReadings(int[] value) {
    readings = value;
  }

  public String[] getLabels() {
    return labels;
  }

  public void setLabels(String... value) {
    labels = value;
  }

  public Class<?> getKind() {
    return kind;
  }

  public void setKind(Class<?> value) {
    kind = value;
  }
}

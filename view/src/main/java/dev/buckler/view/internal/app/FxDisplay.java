package dev.buckler.view.internal.app;

import dev.buckler.viewmodel.device.Display;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;

/** JavaFX's screens. It asks the toolkit on first use, since any thread may create it. */
final class FxDisplay implements Display {
  private @Nullable ObservableValue<Metrics> primary;

  @Override
  public ObservableValue<Metrics> primary() {
    if (primary == null) {
      primary = Bindings.createObjectBinding(FxDisplay::measure, Screen.getScreens());
    }
    return primary;
  }

  private static Metrics measure() {
    Screen screen = Screen.getPrimary();
    Rectangle2D usable = screen.getVisualBounds();
    return new Metrics(usable.getWidth(), usable.getHeight(), screen.getOutputScaleX());
  }
}

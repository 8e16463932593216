package dev.buckler.view.internal.list;

import dev.buckler.view.internal.binding.ViewBinder;
import java.util.function.IntSupplier;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Scrolls the row that the model has selected into sight, once the control has been laid out. */
final class Revealer {
  private final Control control;
  private final IntSupplier row;
  private final Runnable afterLayout = this::scroll;
  private final ChangeListener<@Nullable Scene> onScene = (property, before, now) -> reveal();
  private Subscription waiting = Subscription.EMPTY;

  Revealer(ViewBinder<?> binder, Control control, IntSupplier row) {
    this.control = control;
    this.row = row;
    binder.onClose(this::forget);
  }

  void reveal() {
    forget();
    Scene scene = control.getScene();
    if (row.getAsInt() < 0 || control instanceof ComboBox) {
      return;
    } else if (scene == null) {
      control.sceneProperty().addListener(onScene);
      waiting = () -> control.sceneProperty().removeListener(onScene);
    } else {
      scene.addPostLayoutPulseListener(afterLayout);
      waiting = () -> scene.removePostLayoutPulseListener(afterLayout);
      Platform.requestNextPulse();
    }
  }

  private void scroll() {
    forget();
    Viewport viewport = Viewport.of(control);
    int wanted = row.getAsInt();
    if (viewport != null && wanted >= 0 && viewport.first() >= 0 && viewport.cell(wanted) == null) {
      viewport.place(Math.max(0, wanted - (viewport.last() - viewport.first()) / 2), 0);
      control.layout();
      if (viewport.cell(wanted) == null) { // the rows there are taller
        viewport.place(wanted, 0);
        control.layout();
      }
    }
  }

  private void forget() {
    waiting.unsubscribe();
    waiting = Subscription.EMPTY;
  }
}

package dev.buckler.view.internal.app;

import dev.buckler.host.HostException;
import dev.buckler.viewmodel.internal.navigation.DialogWording;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.TextArea;

/** Tells of a start that failed: on the console, and in a window for those who have no console. */
final class StartFailure {
  private StartFailure() {}

  static void report(Throwable failure, boolean hasToolkit) {
    boolean worded = failure instanceof HostException;
    String report = worded ? String.valueOf(failure.getMessage()) : "Cannot start: " + failure;
    System.err.println(report);
    Throwable cause = worded ? failure.getCause() : failure;
    if (cause != null) {
      cause.printStackTrace(System.err);
    }
    if (hasToolkit && !isHeadless()) {
      showAndWait(report);
    }
  }

  /** Nobody could close a window there. */
  private static boolean isHeadless() {
    return "Headless".equalsIgnoreCase(System.getProperty("monocle.platform"))
        || "Headless".equalsIgnoreCase(System.getProperty("glass.platform"));
  }

  private static void showAndWait(String report) {
    CompletableFuture.runAsync(() -> alert(report).showAndWait(), Platform::runLater)
        .exceptionally(
            unshown -> {
              System.err.println("The report could not be shown in a window: " + unshown);
              return null;
            })
        .join();
  }

  private static Alert alert(String report) {
    String heading = DialogWording.CANNOT_START.in(Locale.getDefault());
    var text = new TextArea(report);
    text.setEditable(false);
    text.setWrapText(true);
    text.setPrefColumnCount(60);
    var alert = new Alert(Alert.AlertType.ERROR);
    alert.setTitle(heading);
    alert.setHeaderText(heading);
    alert.setResizable(true);
    alert.getDialogPane().setContent(text);
    return alert;
  }
}

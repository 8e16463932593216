package dev.buckler.bench.form.plain;

import dev.buckler.bench.form.FirstFrame;
import dev.buckler.bench.form.Profile;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** The scene alone, with no settings, logging or services. Its argument is the status line. */
public final class PlainApp {
  private PlainApp() {}

  public static void main(String[] args) {
    Application.launch(Window.class, args);
  }

  /** Apart from {@code main}, since Java will not launch an Application from the class path. */
  public static final class Window extends Application {
    @Override
    public void start(Stage stage) {
      var profile = new Profile("Staff profile", getParameters().getRaw().get(0));
      var scene = new Scene(HandWrittenForm.of(profile), FirstFrame.WIDTH, FirstFrame.HEIGHT);
      stage.setScene(scene);
      FirstFrame.watch(scene);
      stage.show();
    }
  }
}

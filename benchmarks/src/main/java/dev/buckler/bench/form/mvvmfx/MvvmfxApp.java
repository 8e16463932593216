package dev.buckler.bench.form.mvvmfx;

import de.saxsys.mvvmfx.FluentViewLoader;
import de.saxsys.mvvmfx.guice.MvvmfxGuiceApplication;
import dev.buckler.bench.form.FirstFrame;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.slf4j.LoggerFactory;

/** The form as an mvvmFX application, set up as the README of mvvmfx-guice shows. */
public final class MvvmfxApp {
  private MvvmfxApp() {}

  public static void main(String[] args) {
    Application.launch(Window.class, args);
  }

  /** Apart from {@code main}, since Java will not launch an Application from the class path. */
  public static final class Window extends MvvmfxGuiceApplication {
    @Override
    public void initGuiceModules(List<com.google.inject.Module> modules) {
      modules.add(new SettingsModule());
    }

    @Override
    public void startMvvmfx(Stage stage) {
      LoggerFactory.getLogger(MvvmfxApp.class).info("Starting");
      Parent form = FluentViewLoader.fxmlView(FormView.class).load().getView();
      var scene = new Scene(form, FirstFrame.WIDTH, FirstFrame.HEIGHT);
      stage.setScene(scene);
      FirstFrame.watch(scene);
      stage.show();
    }
  }
}

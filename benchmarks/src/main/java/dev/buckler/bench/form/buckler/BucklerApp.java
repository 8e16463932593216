package dev.buckler.bench.form.buckler;

import dev.buckler.bench.form.FirstFrame;
import dev.buckler.view.app.App;
import jakarta.inject.Inject;
import javafx.stage.Stage;
import org.slf4j.Logger;

/** The form as a Buckler application, with every default left on. */
public final class BucklerApp implements App {
  private final Logger log;

  @Inject
  BucklerApp(Logger log) {
    this.log = log;
  }

  public static void main(String[] args) {
    App.builder("buckler-bench", FormViewModel.class)
        .app(BucklerApp.class)
        .size(FirstFrame.WIDTH, FirstFrame.HEIGHT)
        .configure(context -> context.options(FormOptions.class, "Form"))
        .run(args);
  }

  @Override
  public void start() {
    log.info("Starting");
  }

  @Override
  public void windowCreated(Stage window) {
    FirstFrame.watch(window.getScene());
  }
}

package dev.buckler.bench.form;

import com.sun.javafx.perf.PerformanceTracker;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Prints a line when a scene has first been rendered, then its outline, and ends the JVM. */
public final class FirstFrame implements Runnable {
  public static final String RENDERED = "rendered";
  public static final double WIDTH = 640;
  public static final double HEIGHT = 780;

  private final Scene scene;
  private boolean rendered;

  private FirstFrame(Scene scene) {
    this.scene = scene;
  }

  /** JavaFX's public API tells when a scene has been laid out, but not when it has been drawn. */
  public static void watch(Scene scene) {
    PerformanceTracker.getSceneTracker(scene).setOnRenderedFrameTask(new FirstFrame(scene));
  }

  @Override
  public synchronized void run() {
    if (!rendered) {
      rendered = true;
      System.out.println(RENDERED);
      Platform.runLater(this::finish);
    }
  }

  private void finish() {
    Outline.of(scene.getRoot()).forEach(System.out::println);
    Runtime.getRuntime().halt(0);
  }
}

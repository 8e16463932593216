package dev.buckler.view.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Loads the classes that a first window usually needs, ahead of the UI thread. It initialises none,
 * so it runs none of their code. {@code scripts/list-start-classes} writes the list.
 */
final class Preloading implements Runnable {
  private Preloading() {}

  /** Begins on a thread of its own, if there is a second processor to run it. */
  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      var thread = new Thread(new Preloading(), "buckler-preload");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    for (String name : names()) {
      var unused = load(name);
    }
  }

  static String[] names() {
    try (InputStream list = Preloading.class.getResourceAsStream("start-classes.txt")) {
      // A tool that shrinks the application may have left the list out.
      return list == null ? new String[0] : new String(list.readAllBytes(), UTF_8).split("\n", -1);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** False for a class that this version of JavaFX or Java lacks, which is no fault. */
  static boolean load(String name) {
    try {
      Class.forName(name.strip(), false, Preloading.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }
}

package dev.buckler.view.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.security.CodeSource;

/**
 * Loads the classes that a first window usually needs, ahead of the UI thread. It initialises none,
 * so it runs none of their code. {@code scripts/list-start-classes} writes the list.
 */
final class Preloading implements Runnable {
  private Preloading() {}

  /**
   * Begins on a thread of its own, where that pays: with a second processor, and outside a linked
   * image, from which classes load too quickly for this to gain anything.
   */
  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1 && !isInLinkedImage()) {
      var thread = new Thread(new Preloading(), "buckler-preload");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static boolean isInLinkedImage() {
    CodeSource source = Preloading.class.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location != null && location.getProtocol().equals("jrt");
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

package dev.buckler.view.generated;

import dev.buckler.view.Binder;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.ViewContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.UndeclaredThrowableException;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What generated layouts need at run time. Applications do not call this. */
public final class Markup {
  /** A call of a handler method, which may declare any exception. */
  @FunctionalInterface
  public interface Action {
    /** Calls the method. */
    void run() throws Throwable;
  }

  private static final Set<String> CHECKED = ConcurrentHashMap.newKeySet();

  private Markup() {}

  static ViewContext context(Binder<?> bind) {
    return ((ViewBinder<?>) bind).context();
  }

  /** Whether the application runs in the Development environment. */
  public static boolean inDevelopment(Binder<?> bind) {
    return context(bind).development();
  }

  /**
   * Tells the error handler, once, if {@code fxml} no longer has the CRC-32 that it was compiled
   * with. A file that is not packaged cannot be checked.
   */
  public static void checkFresh(Binder<?> bind, @Nullable URL fxml, long checksum) {
    if (fxml == null || !CHECKED.add(fxml + " " + checksum)) {
      return;
    }
    try (InputStream in = fxml.openStream()) {
      CRC32 actual = new CRC32();
      actual.update(in.readAllBytes());
      if (actual.getValue() != checksum) {
        String name = fxml.getPath().substring(fxml.getPath().lastIndexOf('/') + 1);
        context(bind)
            .report(
                "The layout " + name,
                new IllegalStateException(
                    name
                        + " has changed since its layout class was generated, so the view shows the old layout."
                        + " Rebuild the project."));
      }
    } catch (IOException e) {
      context(bind).report("Checking " + fxml, e);
    }
  }

  /** Runs a handler. Its failure goes to the application's error handler, with {@code where}. */
  public static void handle(Binder<?> bind, String where, Action action) {
    try {
      action.run();
    } catch (Throwable failure) {
      context(bind).report(where, failure);
    }
  }

  /**
   * The URL of a resource that is not in {@code owner}'s module: in another if that opens it, and
   * otherwise where it would be, so that JavaFX reports it as it does any missing file.
   */
  public static URL locate(Class<?> owner, String path) {
    URL elsewhere = owner.getClassLoader().getResource(path.substring(1));
    if (elsewhere != null) {
      return elsewhere;
    }
    String classFile = owner.getName().replace('.', '/') + ".class";
    String up = "../".repeat(classFile.length() - classFile.replace("/", "").length());
    return url(owner.getResource("/" + classFile), up + "." + path);
  }

  /**
   * Parses a URL.
   *
   * @throws IllegalArgumentException if it is none
   */
  public static URL url(String text) {
    return url(null, text);
  }

  private static URL url(@Nullable URL base, String text) {
    try {
      return new URL(base, text);
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(text + " is not a URL", e);
    }
  }

  /** {@code failure} itself if it is unchecked, and otherwise an exception that it caused. */
  public static RuntimeException unchecked(Exception failure) {
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new UndeclaredThrowableException(failure, failure.toString());
  }
}

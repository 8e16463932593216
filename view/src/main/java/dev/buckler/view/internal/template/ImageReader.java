package dev.buckler.view.internal.template;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import javafx.scene.image.Image;

/** Reads and scales an image off the UI thread. */
final class ImageReader {
  private static final int PATIENCE_MILLIS = 20_000;
  // One letter and a colon is a Windows drive.
  private static final Pattern SCHEME =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*", Pattern.DOTALL);
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            var thread = new Thread(task, "buckler-image");
            thread.setDaemon(true);
            return thread;
          });

  private ImageReader() {}

  static CompletionStage<Image> read(ImageLoader.Request request) {
    return CompletableFuture.supplyAsync(() -> decode(request), THREADS);
  }

  private static Image decode(ImageLoader.Request request) {
    String address = request.address();
    try {
      Image image;
      if (address.startsWith("data:")) {
        image = new Image(address, request.width(), request.height(), request.keepRatio(), true);
      } else {
        try (InputStream in = open(address)) {
          image = new Image(in, request.width(), request.height(), request.keepRatio(), true);
        }
      }
      if (image.isError()) {
        throw new IOException("It is no image that JavaFX can read", image.getException());
      }
      return image;
    } catch (IOException | IllegalArgumentException failure) {
      // The cause is left out because it repeats the address, whose query may hold a secret.
      String shown = withoutSecrets(address);
      String reason = failure.toString().replace(address, shown).replace(escaped(address), shown);
      throw new UncheckedIOException(
          new IOException("Cannot load the image " + shown + ": " + reason));
    }
  }

  private static InputStream open(String address) throws IOException {
    if (!SCHEME.matcher(address).matches()) {
      return Files.newInputStream(Path.of(address));
    }
    URL url = URI.create(URI.create(escaped(address)).toASCIIString()).toURL();
    URLConnection connection = url.openConnection();
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    return connection.getInputStream();
  }

  private static String escaped(String address) {
    return address.replace(" ", "%20");
  }

  private static String withoutSecrets(String address) {
    return address.replaceFirst("(?s)(\\?|(?<=^data:)).*", "").replaceFirst("//[^/@]*@", "//");
  }
}

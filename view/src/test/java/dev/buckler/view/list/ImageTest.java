package dev.buckler.view.list;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.buckler.view.Fx;
import dev.buckler.view.internal.binding.ViewBinder;
import dev.buckler.view.internal.binding.ViewContext;
import dev.buckler.view.template.Cells;
import dev.buckler.view.template.ImageCache;
import dev.buckler.view.template.Picture;
import dev.buckler.viewmodel.internal.UiContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.scene.control.ListView;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageTest extends ListFixture {
  @TempDir Path folder;

  private final ImageView view = new ImageView();
  private final Directory<String> model = Directory.of(List.of());

  private static byte[] png(int rgb) throws IOException {
    var image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    int[] pixels = new int[200 * 100];
    Arrays.fill(pixels, rgb);
    image.setRGB(0, 0, 200, 100, pixels, 0, 200);
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  private String file(String name, int rgb) throws IOException {
    return Files.write(folder.resolve(name), png(rgb)).toString();
  }

  private static boolean shows(ImageView view, Color color) {
    return view.getImage() != null && view.getImage().getPixelReader().getColor(0, 0).equals(color);
  }

  private void showImage(Consumer<Picture> options) {
    view.setFitWidth(40);
    view.setPreserveRatio(true);
    show(model, view, bind -> options.accept(bind.image(view, vm -> vm.selected)));
  }

  @Test
  void imageLoadsAtTheSizeShownBehindAPlaceholder() throws IOException {
    Image placeholder = new WritableImage(1, 1);
    String red = file("rö #1.png", 0xFF0000);
    showImage(picture -> picture.placeholder(placeholder));
    Fx.run(
        () -> {
          model.selected.set(red);
          assertThat(view.getImage()).isSameAs(placeholder);
        });
    Fx.await(() -> shows(view, Color.RED));
    assertThat(List.of(view.getImage().getWidth(), view.getImage().getHeight()))
        .containsExactly(40.0, 20.0);
    act(() -> view.setFitWidth(120));
    Fx.await(() -> view.getImage().getWidth() == 120);
  }

  @Test
  void addressMayBeAFileUrlWithSpacesOrADataUrl() throws IOException {
    String url = folder.toUri() + "a b.png";
    file("a b.png", 0x0000FF);
    String data = "data:image/png;base64," + Base64.getEncoder().encodeToString(png(0xFF0000));
    showImage(picture -> {});
    act(() -> model.selected.set(url));
    Fx.await(() -> shows(view, Color.BLUE));
    act(() -> model.selected.set(data));
    Fx.await(() -> shows(view, Color.RED));
  }

  @Test
  void imageThatCannotBeLoadedShowsTheFallback() throws IOException {
    Image fallback = new WritableImage(1, 1);
    model.selected.set(Files.writeString(folder.resolve("text.png"), "no image").toString());
    showImage(picture -> picture.fallback(fallback));
    Fx.await(() -> view.getImage() == fallback);
  }

  @Test
  void failureWithNoFallbackIsReportedWithoutTheQuery() {
    String missing = folder.toUri() + "missing.png";
    model.selected.set(missing + "?token=secret");
    showImage(picture -> {});
    Fx.await(() -> !failures.isEmpty());
    assertThat(takeFailures())
        .singleElement()
        .asString()
        .contains("Cannot load the image " + missing)
        .doesNotContain("secret");
  }

  @Test
  void imageThatArrivesLateNeverLandsInACellThatHasMovedOn() throws IOException {
    byte[] red = png(0xFF0000);
    var asked = new AtomicInteger();
    var release = new CompletableFuture<Void>();
    var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.incrementAndGet();
          release.join();
          exchange.sendResponseHeaders(200, red.length);
          exchange.getResponseBody().write(red);
          exchange.close();
        });
    server.start();
    try {
      String slow = "http://localhost:" + server.getAddress().getPort() + "/" + UUID.randomUUID();
      String blue = file("blue.png", 0x0000FF);
      var list = new ListView<String>();
      model.items.setAll(slow, slow);
      show(
          model,
          list,
          bind ->
              bind.items(list, vm -> vm.items)
                  .template(Cells.image(address -> address, 20, prefixed(""))));
      Fx.await(() -> asked.get() == 1);
      act(() -> model.items.set(0, blue));
      var moved = (ImageView) cells(list).get(0).lookup("ImageView");
      var stayed = (ImageView) cells(list).get(1).lookup("ImageView");
      Fx.await(() -> shows(moved, Color.BLUE));
      release.complete(null);
      Fx.await(() -> shows(stayed, Color.RED));
      assertThat(shows(moved, Color.BLUE)).isTrue();
      assertThat(asked).hasValue(1);
    } finally {
      release.complete(null);
      server.stop(0);
    }
  }

  @Test
  void cacheKeepsTheLatestImagesWithinItsLimit() throws IOException {
    List<String> files = List.of(file("1.png", 1), file("2.png", 2), file("3.png", 3));
    var roomForTwo = new ImageCache(200 * 100 * 4 * 5 / 2);
    ViewBinder<String> binder =
        Fx.get(
            () ->
                ViewBinder.build(
                    bind -> {
                      bind.image(view, bind.fixed(address -> address));
                      return view;
                    },
                    new ViewContext(
                        UiContext.ofCurrentThread(),
                        false,
                        type -> Optional.of(roomForTwo).filter(type::isInstance))));
    for (String address : files) {
      Fx.run(() -> binder.show(address));
      Fx.await(() -> view.getImage() != null);
    }
    Fx.run(
        () -> {
          binder.show(files.get(1));
          assertThat(view.getImage()).isNotNull();
          binder.show(files.get(0));
          assertThat(view.getImage()).isNull();
          binder.close();
        });
  }
}

package dev.buckler.sample.tour;

import static dev.buckler.testkit.By.id;
import static dev.buckler.testkit.By.styleClass;
import static dev.buckler.testkit.By.text;

import dev.buckler.testkit.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The user of the tour, with a camera. */
final class Visitor {
  final User user;
  private final Path folder;
  private int pictures;

  Visitor(User user, Path folder) throws IOException {
    this.user = user;
    this.folder = Files.createDirectories(folder);
    try (var earlier = Files.newDirectoryStream(folder, "[0-9][0-9]-*.png")) {
      for (Path picture : earlier) {
        Files.delete(picture);
      }
    }
  }

  /** Clicks an entry of the sidebar. */
  void goTo(String section) {
    user.click(id(section).in(id("sidebar")));
  }

  void seeTitle(String title) {
    user.see(text(title).in(styleClass("frame-header")));
  }

  /** Takes a picture, once nothing is loading and no toast is in the way. */
  void picture(String name) {
    user.seeNo(id("busy"));
    user.seeNo(id("spinner"));
    user.seeNo(styleClass("buckler-toast"));
    user.snapshot(folder.resolve("%02d-%s.png".formatted(++pictures, name)));
  }

  int pictures() {
    return pictures;
  }
}

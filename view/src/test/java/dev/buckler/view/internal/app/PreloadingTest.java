package dev.buckler.view.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PreloadingTest {
  @Test
  void nearlyEveryListedClassStillExists() {
    List<String> listed = List.of(Preloading.names());
    List<String> gone = listed.stream().filter(name -> !Preloading.load(name)).toList();

    assertThat(gone)
        .as("classes that are gone; run scripts/list-start-classes")
        .hasSizeLessThan(listed.size() / 50);
  }
}

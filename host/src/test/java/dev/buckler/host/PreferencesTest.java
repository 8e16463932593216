package dev.buckler.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buckler.host.platform.Preferences;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
  @TempDir Path root;

  @Test
  void valuesComeBackInTheNextRun() {
    Preferences first = open();
    first.put("a = b", " Zoë\n東京 \\ ");
    first.put("width", 640.5);
    first.put("day", DayOfWeek.MONDAY);
    first.put("locale", Locale.CANADA_FRENCH);
    first.put("gone", 1);
    first.remove("gone");

    Preferences next = open();
    assertThat(next.get("a = b")).contains(" Zoë\n東京 \\ ");
    assertThat(next.get("width", double.class)).contains(640.5);
    assertThat(next.get("width", Integer.class)).isEmpty();
    assertThat(next.get("day", DayOfWeek.class)).contains(DayOfWeek.MONDAY);
    assertThat(next.get("locale", Locale.class)).contains(Locale.CANADA_FRENCH);
    assertThat(next.get("gone")).isEmpty();
  }

  @Test
  void aValueThatCouldNotBeReadBackIsRefused() {
    assertThatThrownBy(() -> open().put("list", List.of()))
        .hasMessageEndingWith("cannot be stored as one text.");
  }

  @Test
  void twoCopiesOfTheApplicationKeepEachOthersValues() {
    List<Preferences> copies = List.of(open(), open());
    IntStream.range(0, 20).parallel().forEach(i -> copies.get(i % 2).put("k" + i, i));
    Preferences next = open();
    assertThat(IntStream.range(0, 20)).allMatch(i -> next.get("k" + i).isPresent());
  }

  @Test
  void aFailedWriteLeavesTheOldValuesAndNoDraft() {
    Preferences preferences = open();
    preferences.put("k", "old");
    assertThatThrownBy(() -> preferences.put("k", "x".repeat(9 * 1024 * 1024)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("Cannot save the preferences in " + root);
    assertThat(preferences.get("k")).contains("old");
    assertThat(open().get("k")).contains("old");
    assertThat(root.resolve("config")).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void aDamagedFileIsKeptAside() throws IOException {
    Path folder = Files.createDirectories(root.resolve("config"));
    Files.writeString(folder.resolve("preferences.properties"), "k=\\uZZ");
    assertThat(Console.during(() -> open().put("k", "new"))).contains("damaged and were kept as");
    assertThat(folder).isDirectoryContaining("glob:**preferences-damaged-*");
    assertThat(open().get("k")).contains("new");
  }

  @Test
  void anInterruptedThreadCanStillSave() {
    Preferences preferences = open();
    Thread.currentThread().interrupt();
    preferences.put("k", "saved");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(open().get("k")).contains("saved");
  }

  private Preferences open() {
    return new TestApp(root).builder().build().container().get(Preferences.class);
  }
}

package dev.buckler.view.internal.window;

import dev.buckler.viewmodel.dialog.FileChoice;
import dev.buckler.viewmodel.internal.UiContext;
import dev.buckler.viewmodel.internal.navigation.StackDisplay.Chooser;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file and folder choosers. */
final class FileChoosers {
  private FileChoosers() {}

  /**
   * JavaFX waits for a chooser in a nested event loop, so it opens after the caller has returned.
   */
  static CompletionStage<List<Path>> show(
      Chooser chooser, FileChoice choice, Window owner, UiContext ui) {
    return CompletableFuture.supplyAsync(
        () -> ask(chooser, choice, owner, ui.locale().get()).stream().map(File::toPath).toList(),
        ui.thread());
  }

  private static List<File> ask(Chooser chooser, FileChoice choice, Window owner, Locale locale) {
    return switch (chooser) {
      case OPEN_FILE -> noneOr(forFiles(choice, locale).showOpenDialog(owner));
      case OPEN_FILES ->
          Objects.requireNonNullElse(
              forFiles(choice, locale).showOpenMultipleDialog(owner), List.of());
      case SAVE_FILE -> noneOr(forFiles(choice, locale).showSaveDialog(owner));
      case OPEN_FOLDER -> noneOr(forFolders(choice, locale).showDialog(owner));
    };
  }

  static FileChooser forFiles(FileChoice choice, Locale locale) {
    var chooser = new FileChooser();
    chooser.setTitle(choice.title().in(locale));
    chooser.setInitialDirectory(start(choice));
    chooser.setInitialFileName(choice.name());
    for (FileChoice.Filter filter : choice.filters()) {
      chooser
          .getExtensionFilters()
          .add(new FileChooser.ExtensionFilter(filter.description().in(locale), filter.patterns()));
    }
    return chooser;
  }

  private static DirectoryChooser forFolders(FileChoice choice, Locale locale) {
    var chooser = new DirectoryChooser();
    chooser.setTitle(choice.title().in(locale));
    chooser.setInitialDirectory(start(choice));
    return chooser;
  }

  /** JavaFX refuses a folder that has gone, as a remembered one may have. */
  private static @Nullable File start(FileChoice choice) {
    Path folder = choice.folder();
    return folder != null && Files.isDirectory(folder) ? folder.toFile() : null;
  }

  private static List<File> noneOr(@Nullable File file) {
    return file == null ? List.of() : List.of(file);
  }
}

package dev.buckler.viewmodel.internal.navigation;

import dev.buckler.viewmodel.dialog.FileChoice;
import dev.buckler.viewmodel.text.Phrase;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionStage;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Shows one stack: with JavaFX in an application, and not at all in a view model's test. */
public interface StackDisplay {
  /** Which way the stack has moved, for an animation. */
  enum Motion {
    NONE,
    FORWARD,
    BACKWARD
  }

  /** The system's choosers. */
  enum Chooser {
    OPEN_FILE,
    OPEN_FILES,
    SAVE_FILE,
    OPEN_FOLDER
  }

  /** Builds and binds the view of {@code page}, out of sight. The result unbinds it. */
  Subscription build(OpenPage page);

  /** Brings a built page into sight, in place of the one before; with null, shows none. */
  void show(@Nullable OpenPage page, Motion motion);

  /** Passes on what the user has typed, so that a leave guard sees it. */
  void commitInput();

  void toast(Phrase message);

  CompletionStage<List<Path>> choose(Chooser chooser, FileChoice choice);

  /** Takes the stack off the screen for good. */
  void close();
}

package dev.buckler.viewmodel.dialog;

import static java.util.Objects.requireNonNull;

import dev.buckler.viewmodel.text.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file or folder chooser shows.
 *
 * @param title the chooser's title
 * @param folder where it starts; null, or a folder that does not exist, leaves that to the system
 * @param name the file name to suggest when saving, or null
 * @param filters the kinds of file to offer; none offers all
 */
public record FileChoice(
    Phrase title, @Nullable Path folder, @Nullable String name, List<Filter> filters) {

  /** Copies the filters. */
  public FileChoice {
    requireNonNull(title, "title");
    filters = List.copyOf(filters);
  }

  /** A chooser for any file, starting where the system likes. */
  public static FileChoice titled(Phrase title) {
    return new FileChoice(title, null, null, List.of());
  }

  /** This choice, starting in {@code start}. */
  public FileChoice in(Path start) {
    return new FileChoice(title, start, name, filters);
  }

  /** This choice, suggesting a file name. */
  public FileChoice named(String suggestion) {
    return new FileChoice(title, folder, suggestion, filters);
  }

  /** This choice with one more kind of file, given by patterns such as {@code *.csv}. */
  public FileChoice filter(Phrase description, String... patterns) {
    var all = new ArrayList<>(filters);
    all.add(new Filter(description, List.of(patterns)));
    return new FileChoice(title, folder, name, all);
  }

  /**
   * A kind of file.
   *
   * @param description its name for the user
   * @param patterns at least one, such as {@code *.csv}
   */
  public record Filter(Phrase description, List<String> patterns) {
    /** Copies the patterns, and throws {@link IllegalArgumentException} if there are none. */
    public Filter {
      patterns = List.copyOf(patterns);
      if (patterns.isEmpty()) {
        throw new IllegalArgumentException("A file filter needs a pattern, such as *.csv");
      }
    }
  }
}

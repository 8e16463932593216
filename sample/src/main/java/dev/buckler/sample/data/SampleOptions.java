package dev.buckler.sample.data;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The settings under {@code Sample}.
 *
 * @param people how many fictitious people a new database gets
 * @param database the file; by default one in the user's data folder for each number of people
 */
public record SampleOptions(int people, Optional<Path> database) {
  public SampleOptions {
    if (people < 0 || people > 1_000_000) {
      throw new IllegalArgumentException("People must be from 0 to 1000000.");
    }
  }
}

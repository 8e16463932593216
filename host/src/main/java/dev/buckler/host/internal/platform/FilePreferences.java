package dev.buckler.host.internal.platform;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.buckler.host.internal.settings.SettingsText;
import dev.buckler.host.platform.Preferences;
import dev.buckler.host.settings.SettingsException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Preferences in a properties file, which several running copies of the application may share. */
public final class FilePreferences implements Preferences {
  /** A file lock keeps out other processes, but throws at a second holder in the same one. */
  private static final Object WRITING = new Object();

  private final Path folder;
  private final Path file;
  private final Logger log;
  private volatile @Nullable Properties known;

  public FilePreferences(Path folder, Logger log) {
    this.folder = folder;
    this.file = folder.resolve("preferences.properties");
    this.log = log;
  }

  @Override
  public Optional<String> get(String key) {
    Properties values = known;
    if (values == null) {
      synchronized (WRITING) {
        try {
          values = load();
          known = values;
        } catch (IOException e) {
          throw new UncheckedIOException("Cannot read the preferences in " + file, e);
        }
      }
    }
    return Optional.ofNullable(values.getProperty(key));
  }

  @Override
  public void put(String key, String text) {
    change(key, Objects.requireNonNull(text));
  }

  @Override
  public void remove(String key) {
    change(key, null);
  }

  private void change(String key, @Nullable String text) {
    synchronized (WRITING) {
      // A cancelled task may still save its state, and an interrupt would close the lock's channel.
      boolean interrupted = Thread.interrupted();
      try {
        Files.createDirectories(folder);
        try (var lock = new FileOutputStream(folder.resolve("preferences.lock").toFile())) {
          lock.getChannel().lock();
          // Read again, to keep what another process has stored meanwhile.
          Properties values = load();
          Object before = text == null ? values.remove(key) : values.setProperty(key, text);
          if (!Objects.equals(before, text)) {
            save(values);
          }
          known = values;
        }
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot save the preferences in " + file, e);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  private Properties load() throws IOException {
    var values = new Properties();
    if (!Files.exists(file)) {
      return values;
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      var warnings = new ArrayList<String>();
      values.load(new StringReader(SettingsText.read(in, file.toString(), warnings)));
      warnings.forEach(log::warn);
      return values;
    } catch (IllegalArgumentException | SettingsException damage) {
      Path kept = Files.createTempFile(folder, "preferences-damaged-", ".properties");
      Files.move(file, kept, REPLACE_EXISTING);
      log.warn("The preferences are damaged and were kept as {}: {}", kept, damage.getMessage());
      return new Properties();
    }
  }

  private void save(Properties values) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft = Files.createTempFile(target.resolveSibling("."), "preferences-", ".tmp");
    try {
      try (var out = new FileOutputStream(draft.toFile())) {
        values.store(out, null);
        out.getFD().sync();
      }
      if (Files.size(draft) > SettingsText.MAX_BYTES) {
        throw new IOException("They would be larger than 8 MB, which is the limit.");
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

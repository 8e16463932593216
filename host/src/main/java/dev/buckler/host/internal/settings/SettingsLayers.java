package dev.buckler.host.internal.settings;

import dev.buckler.host.settings.Origin.Layer;
import dev.buckler.host.settings.SettingsException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All sources of settings. Only the user's file is read more than once. */
public final class SettingsLayers {
  private static final String FILE_NAME = "appsettings.json";

  /**
   * What the layers are read from.
   *
   * @param anchor a class in the jar or module that holds the embedded files
   * @param environment the environment that code chose, if any
   */
  public record Sources(
      Class<?> anchor,
      Path userFolder,
      Map<String, String> variables,
      Map<String, String> properties,
      List<String> arguments,
      Map<String, String> code,
      @Nullable String environment) {}

  private final List<String> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final String environment;
  private final List<String> otherArguments;
  private final Path userFile;
  private final Setting embedded;
  private final List<Setting> overrides;
  private final FileStamp firstStamp;
  private final Setting first;

  /**
   * Reads every layer.
   *
   * @throws SettingsException with the faults of all layers
   */
  public SettingsLayers(Sources sources) {
    Setting base = readEmbedded(sources.anchor(), FILE_NAME, Layer.EMBEDDED_FILE);
    environment = chooseEnvironment(sources, problems);
    embedded = base.overlaidBy(readEnvironmentFile(sources.anchor(), environment));
    var commandLine = new CommandLine(sources.arguments(), embedded);
    problems.addAll(commandLine.problems);
    otherArguments = List.copyOf(commandLine.others);
    overrides =
        List.of(
            FlatLayers.ofVariables(sources.variables()),
            FlatLayers.ofProperties(sources.properties()),
            commandLine.settings,
            FlatLayers.ofCode(sources.code()));
    userFile = sources.userFolder().resolve(FILE_NAME);
    firstStamp = FileStamp.of(userFile);
    Setting merged = embedded;
    try {
      merged = read(warnings);
    } catch (SettingsException e) {
      problems.addAll(e.problems());
    }
    if (!problems.isEmpty()) {
      throw new SettingsException(problems);
    }
    first = merged;
  }

  /** The settings at start-up. */
  public Setting first() {
    return first;
  }

  public String environment() {
    return environment;
  }

  public List<String> otherArguments() {
    return otherArguments;
  }

  /** What was assumed at start-up, to be logged once logging is set up. */
  public List<String> warnings() {
    return warnings;
  }

  Path userFile() {
    return userFile;
  }

  FileStamp firstStamp() {
    return firstStamp;
  }

  /** Combines the layers with the user's file as it is now. */
  Setting read(List<String> assumed) {
    Setting merged = embedded;
    if (Files.exists(userFile)) {
      // Unlike a channel, this stream is not closed by an interrupt, and its errors give the cause.
      try (InputStream in = new FileInputStream(userFile.toFile())) {
        merged =
            merged.overlaidBy(JsonFile.read(in, userFile.toString(), Layer.USER_FILE, assumed));
      } catch (IOException e) {
        throw new SettingsException(List.of(unreadable(userFile.toString(), e)));
      }
    }
    for (Setting layer : overrides) {
      merged = merged.overlaidBy(layer);
    }
    return merged;
  }

  private Setting readEnvironmentFile(Class<?> anchor, String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String spelling : List.of(name, capitalised(lower), lower)) {
      String file = String.join(".", "appsettings", spelling, "json");
      if (anchor.getResource("/".concat(file)) != null) {
        return readEmbedded(anchor, file, Layer.ENVIRONMENT_FILE);
      }
    }
    return new Setting("");
  }

  /** A resource at the root is in no package, so a module need not open anything to share it. */
  private Setting readEmbedded(Class<?> anchor, String file, Layer layer) {
    try (InputStream in = anchor.getResourceAsStream("/".concat(file))) {
      if (in != null) {
        return JsonFile.read(in, file, layer, warnings);
      }
    } catch (IOException e) {
      problems.add(unreadable(file, e));
    } catch (SettingsException e) {
      problems.addAll(e.problems());
    }
    return new Setting("");
  }

  private static String chooseEnvironment(Sources sources, List<String> problems) {
    Setting argument =
        new CommandLine(sources.arguments(), new Setting(""))
            .settings.find(CommandLine.ENVIRONMENT);
    @Nullable String[] choices = {
      sources.environment(),
      argument == null ? null : argument.text(),
      sources.properties().get("buckler.environment"),
      sources.variables().get("BUCKLER_ENVIRONMENT")
    };
    for (String choice : choices) {
      if (choice != null && !choice.isBlank()) {
        if (choice.contains("/") || choice.contains("\\")) {
          problems.add(
              "The environment \"" + choice + "\" is a path. Give a name such as Staging.");
          break;
        }
        return choice.strip();
      }
    }
    return "Production";
  }

  private static String capitalised(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT).concat(name.substring(1));
  }

  private static String unreadable(String file, IOException cause) {
    return file + ": The file cannot be read: " + cause.getMessage();
  }
}

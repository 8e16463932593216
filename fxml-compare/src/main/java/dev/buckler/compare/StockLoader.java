package dev.buckler.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.fxml.FXMLLoader;

/** Loads files with FXMLLoader. Each {@code %key} answers with its own name. */
final class StockLoader {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern ROOT_TYPE =
      Pattern.compile("<fx:root\\s[^>]*?(?<=\\s)type\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern IMPORT = Pattern.compile("<\\?import\\s+([^\\s?]+)");

  private final ClassLoader classes;
  private final Set<String> keys = new TreeSet<>();

  private final ResourceBundle echo =
      new ResourceBundle() {
        @Override
        protected Object handleGetObject(String key) {
          keys.add(key);
          return key;
        }

        @Override
        public boolean containsKey(String key) {
          return true;
        }

        @Override
        public Enumeration<String> getKeys() {
          return Collections.enumeration(keys);
        }
      };

  StockLoader(ClassLoader classes) {
    this.classes = classes;
  }

  /** The keys that the files loaded so far have asked for. */
  Set<String> keys() {
    return keys;
  }

  Object load(Path file) throws IOException, ReflectiveOperationException {
    FXMLLoader loader = new FXMLLoader(file.toUri().toURL(), echo);
    loader.setClassLoader(classes);
    String text =
        COMMENT
            .matcher(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
            .replaceAll("");
    Matcher root = ROOT_TYPE.matcher(text);
    if (root.find()) {
      loader.setRoot(classNamed(root.group(1), text).getConstructor().newInstance());
    }
    return Objects.requireNonNull(loader.load(), "The file has no root");
  }

  private Class<?> classNamed(String name, String text) throws ClassNotFoundException {
    List<String> candidates = new ArrayList<>(List.of(name));
    List<String> imports = IMPORT.matcher(text).results().map(it -> it.group(1)).toList();
    imports.stream().filter(it -> it.endsWith("." + name)).forEach(candidates::add);
    imports.stream()
        .filter(it -> it.endsWith(".*"))
        .forEach(it -> candidates.add(it.replace("*", name)));
    for (String candidate : candidates) {
      String binaryName = candidate.replaceAll("(\\.[A-Z]\\w*)\\.", "$1\\$");
      if (classes.getResource(binaryName.replace('.', '/') + ".class") != null) {
        return classes.loadClass(binaryName);
      }
    }
    throw new ClassNotFoundException(name);
  }
}

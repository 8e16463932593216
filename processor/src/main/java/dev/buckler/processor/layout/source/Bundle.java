package dev.buckler.processor.layout.source;

import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A resource bundle's {@code .properties} files: the base file and the translations beside it. */
public final class Bundle {
  private static final String SUFFIX = ".properties";
  private static final String USUAL_NAME = "messages";
  private static final Pattern LOCALE = Pattern.compile("_[a-z]{2,3}(_[A-Za-z0-9]+)*");

  private final ResourcePath base;
  private final Properties texts;
  private final Map<String, Properties> translations = new TreeMap<>();

  private Bundle(Resources resources, ResourcePath base) {
    this.base = base;
    texts = load(resources, base.resolve(fileName()));
    String stem = base.fileName();
    for (String name : resources.namesBeside(base)) {
      if (name.startsWith(stem) && name.endsWith(SUFFIX) && name.length() > fileName().length()) {
        String locale = name.substring(stem.length(), name.length() - SUFFIX.length());
        if (LOCALE.matcher(locale).matches()) {
          translations.put(locale, load(resources, base.resolve(name)));
        }
      }
    }
  }

  /** The bundle with a base name such as {@code com.acme.texts}, or a name in the given folder. */
  public static Bundle named(Resources resources, ResourcePath folder, String name) {
    String stem = name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    String path = stem.contains("/") ? stem : stem.replace('.', '/');
    for (ResourcePath base : List.of(folder.resolve(path), folder.resolve("/" + path))) {
      if (resources.exists(new ResourcePath(base + SUFFIX))) {
        return new Bundle(resources, base);
      }
    }
    throw new Mistake(
        LayoutError.NO_BUNDLE,
        "There is no bundle %s: %s is neither in %s nor at the root of the resources."
            .formatted(Mistake.quote(name), path + SUFFIX, folder));
  }

  /** The {@code messages} bundle in this folder or the nearest one above it. */
  public static Bundle nearest(Resources resources, ResourcePath folder) {
    for (ResourcePath at = folder; !at.relative().startsWith(".."); at = at.resolve("../")) {
      if (resources.exists(at.resolve(USUAL_NAME + SUFFIX))) {
        return new Bundle(resources, at.resolve(USUAL_NAME));
      }
    }
    throw new Mistake(
        LayoutError.NO_BUNDLE,
        "%%key needs a bundle. Put %s in %s or a folder above it, or name one with @Layout(bundle = ...)."
            .formatted(USUAL_NAME + SUFFIX, folder));
  }

  private static Properties load(Resources resources, ResourcePath path) {
    Properties properties = new Properties();
    byte[] bytes = resources.read(path);
    try {
      if (bytes != null) {
        properties.load(new StringReader(Encodings.decode(bytes, null).text()));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new Mistake(LayoutError.NO_BUNDLE, "Cannot read " + path + ": " + e.getMessage());
    }
    return properties;
  }

  /** The path of the base file without its suffix. */
  public ResourcePath base() {
    return base;
  }

  public String fileName() {
    return base.fileName() + SUFFIX;
  }

  public Set<String> keys() {
    return texts.stringPropertyNames();
  }

  /** The key's text in the base file. */
  public @Nullable String text(String key) {
    return texts.getProperty(key);
  }

  /** The translations that would show the base text. An empty file asks for just that. */
  public List<String> translationsWithout(String key) {
    List<String> files = new ArrayList<>();
    translations.forEach(
        (locale, translation) -> {
          if (!translation.isEmpty() && !translates(locale, key) && !hasParent(locale)) {
            files.add(base.fileName() + locale + SUFFIX);
          }
        });
    return files;
  }

  private boolean translates(String locale, String key) {
    Properties translation = translations.get(locale);
    return translation != null && translation.containsKey(key);
  }

  /** A regional file such as {@code _de_CH} holds only what differs from {@code _de}. */
  private boolean hasParent(String locale) {
    return translations.keySet().stream().anyMatch(other -> locale.startsWith(other + "_"));
  }
}

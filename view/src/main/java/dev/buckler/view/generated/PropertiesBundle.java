package dev.buckler.view.generated;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A bundle that falls back from a locale to its base file. {@code ResourceBundle.getBundle} would
 * try the JVM's locale in between, and a named module may not turn that off.
 */
final class PropertiesBundle extends PropertyResourceBundle {
  private static final Control NAMING = Control.getControl(Control.FORMAT_PROPERTIES);

  private static final ClassValue<Map<String, ResourceBundle>> LOADED =
      new ClassValue<>() {
        @Override
        protected Map<String, ResourceBundle> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  /** Many views share one bundle, whose files are read once. */
  private static final Map<String, PropertiesBundle> BY_FILES = new ConcurrentHashMap<>();

  private PropertiesBundle(URL file, @Nullable ResourceBundle parent) throws IOException {
    super(new StringReader(read(file)));
    setParent(parent);
  }

  static ResourceBundle load(
      Class<?> owner, String base, Locale locale, Function<String, @Nullable URL> finder) {
    Map<String, ResourceBundle> loaded = LOADED.get(owner);
    String key = NAMING.toBundleName(base, locale);
    ResourceBundle bundle = loaded.get(key);
    if (bundle == null) {
      bundle = chain(owner, base, locale, finder);
      loaded.put(key, bundle);
    }
    return bundle;
  }

  private static ResourceBundle chain(
      Class<?> owner, String base, Locale locale, Function<String, @Nullable URL> finder) {
    List<Locale> candidates = NAMING.getCandidateLocales(base, locale);
    PropertiesBundle bundle = null;
    StringBuilder files = new StringBuilder();
    for (int i = candidates.size() - 1; i >= 0; i--) {
      String path = NAMING.toBundleName(base, candidates.get(i)).concat(".properties");
      URL file = finder.apply(path);
      file = file != null ? file : owner.getClassLoader().getResource(path.substring(1));
      if (file != null) {
        bundle = shared(files.append(file).append(' ').toString(), file, bundle);
      }
    }
    if (bundle == null) {
      throw new MissingResourceException(
          base + ".properties is not among the application's resources", base, "");
    }
    return bundle;
  }

  private static PropertiesBundle shared(String files, URL file, @Nullable ResourceBundle parent) {
    PropertiesBundle bundle = BY_FILES.get(files);
    if (bundle == null) {
      try {
        bundle = new PropertiesBundle(file, parent);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + file, e);
      }
      BY_FILES.put(files, bundle);
    }
    return bundle;
  }

  /** Reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252, as the processor does. */
  private static String read(URL file) throws IOException {
    byte[] bytes;
    try (InputStream in = file.openStream()) {
      bytes = in.readAllBytes();
    }
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
    Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}

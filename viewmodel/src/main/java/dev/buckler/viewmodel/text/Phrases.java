package dev.buckler.viewmodel.text;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;

/** The phrases of one resource bundle. */
public final class Phrases {
  private final Function<Locale, ResourceBundle> loader;

  private Phrases(Function<Locale, ResourceBundle> loader) {
    this.loader = loader;
  }

  /**
   * The phrases of the bundle that {@code loader} finds, usually {@code locale ->
   * ResourceBundle.getBundle(name, locale)}. You make that call, because a module's bundles are
   * visible only to its own code.
   */
  public static Phrases from(Function<Locale, ResourceBundle> loader) {
    return new Phrases(loader);
  }

  /**
   * The phrase under {@code key}. With arguments, the bundle's text is a {@link
   * java.text.MessageFormat} pattern, and an argument that is a phrase is translated too. A missing
   * key fails with {@code MissingResourceException} when the phrase is shown.
   */
  public Phrase get(String key, Object... arguments) {
    Object[] kept = arguments.clone();
    return locale -> {
      String text = bundle(locale).getString(key);
      return kept.length == 0
          ? text
          : new MessageFormat(text, locale).format(translate(kept, locale));
    };
  }

  private ResourceBundle bundle(Locale locale) {
    ResourceBundle found = loader.apply(locale);
    String language = found.getLocale().getLanguage();
    // ResourceBundle tries the JVM's locale before the base bundle, which would answer a request
    // for English with German on a German machine.
    boolean strayed = !language.isEmpty() && !language.equals(locale.getLanguage());
    return strayed ? loader.apply(Locale.ROOT) : found;
  }

  private static Object[] translate(Object[] arguments, Locale locale) {
    return Arrays.stream(arguments).map(a -> a instanceof Phrase p ? p.in(locale) : a).toArray();
  }
}

package dev.buckler.sample;

import dev.buckler.viewmodel.convert.Converter;
import dev.buckler.viewmodel.convert.Converters;
import dev.buckler.viewmodel.text.Phrase;
import dev.buckler.viewmodel.text.Phrases;
import java.util.ResourceBundle;

/** The texts that view models need. Layouts reach the same bundle with {@code %key}. */
public final class Texts {
  private static final Phrases PHRASES =
      Phrases.from(locale -> ResourceBundle.getBundle("dev.buckler.sample.messages", locale));

  private Texts() {}

  public static Phrase get(String key, Object... arguments) {
    return PHRASES.get(key, arguments);
  }

  /** The label of an enum's constant, kept under a key such as {@code Role.STAFF}. */
  public static Phrase label(Enum<?> constant) {
    return get(constant.getDeclaringClass().getSimpleName() + "." + constant.name());
  }

  /** Shows the constants of {@code type} by their labels. */
  public static <E extends Enum<E>> Converter<E, String> labels(Class<E> type) {
    return Converters.enumeration(type, Texts::label);
  }
}

package dev.buckler.viewmodel.convert;

import dev.buckler.viewmodel.internal.Wording;
import dev.buckler.viewmodel.text.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an enum's constants as labels, and reads a label or a name in any letter case. */
record EnumText<E extends Enum<E>>(Class<E> type, Function<? super E, Phrase> label, Locale locale)
    implements TwoWayConverter<E, String> {

  /** {@code PART_TIME} as "Part time". */
  static Phrase spelledOut(Enum<?> constant) {
    String name = constant.name().replace('_', ' ');
    return Phrase.of(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT));
  }

  @Override
  public String convert(E value) {
    return label.apply(value).in(locale);
  }

  @Override
  public String whenNull() {
    return "";
  }

  @Override
  public @Nullable E convertBack(String input) {
    String text = Typed.tidy(input);
    if (text.isEmpty()) {
      return null;
    }
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> text.equalsIgnoreCase(Typed.tidy(convert(constant))))
        .findFirst()
        .or(() -> constants.stream().filter(c -> text.equalsIgnoreCase(c.name())).findFirst())
        .orElseThrow(
            () -> {
              List<String> labels = constants.stream().map(this::convert).toList();
              return new ConversionException(Wording.of("choice", String.join(", ", labels)));
            });
  }
}

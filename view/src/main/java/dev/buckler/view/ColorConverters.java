package dev.buckler.view;

import dev.buckler.viewmodel.convert.ConversionException;
import dev.buckler.viewmodel.convert.TwoWayConverter;
import dev.buckler.viewmodel.internal.Wording;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** The converters that need JavaFX's graphics, and so are not among the view model's. */
public final class ColorConverters {
  private ColorConverters() {}

  /**
   * A model's colour as text in a control: {@code #336699}, or {@code #33669980} with opacity. It
   * reads all that {@link Color#web(String)} does, names included.
   */
  public static TwoWayConverter<Color, String> toText() {
    return TwoWayConverter.of(ColorConverters::write, ColorConverters::read);
  }

  /** A model's text, in the forms of {@link #toText}, as a colour in a control. */
  public static TwoWayConverter<String, Color> fromText() {
    return TwoWayConverter.of(ColorConverters::read, ColorConverters::write);
  }

  private static String write(Color color) {
    String digits = color.toString().substring("0x".length());
    return "#" + (color.isOpaque() ? digits.substring(0, 6) : digits);
  }

  private static @Nullable Color read(String text) {
    try {
      return text.isBlank() ? null : Color.web(text.strip());
    } catch (IllegalArgumentException unknown) {
      throw new ConversionException(Wording.of("color"));
    }
  }
}

package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Value;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads colours as {@code Color.web} does. Functions and gradients are left to run time. */
final class Colors {
  static final String COLOR = "javafx.scene.paint.Color";
  static final String PAINT = "javafx.scene.paint.Paint";

  private static final Pattern HEX =
      Pattern.compile("(?:#|0x)?(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
  private static final Pattern FUNCTION =
      Pattern.compile("(rgb|hsl)(\\(#,#,#|a\\(#,#,#,#)\\)".replace("#", "\\s*[-+]?[\\d.]+%?\\s*"));
  private static final Pattern GRADIENT = Pattern.compile("(linear|radial)-gradient\\(");

  private final TypeSystem types;
  private final Members members;
  private final Calls calls;

  Colors(TypeSystem types, Members members, Calls calls) {
    this.types = types;
    this.members = members;
    this.calls = calls;
  }

  @Nullable Value parse(String text, TypeMirror wanted) {
    TypeMirror color = types.type(COLOR);
    String lower = text.toLowerCase(Locale.ROOT);
    String name = text.toUpperCase(Locale.ROOT);
    if (members.field(color, name, true) != null) {
      return new Value.Constant(types.element(COLOR), name, color);
    }
    Matcher hex = HEX.matcher(lower);
    if (hex.matches()) {
      return hex(hex.group(1));
    }
    if (FUNCTION.matcher(lower).matches()) {
      return calls.knownStatic(color, COLOR, "web", calls.literal(text));
    }
    return GRADIENT.matcher(text).lookingAt() && types.nameOf(wanted).equals(PAINT)
        ? calls.knownStatic(wanted, PAINT, "valueOf", calls.literal(text))
        : null;
  }

  private Value hex(String written) {
    byte[] channels =
        HexFormat.of().parseHex(written.length() < 6 ? written.replaceAll("\\w", "$0$0") : written);
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < channels.length; i++) {
      int channel = Byte.toUnsignedInt(channels[i]);
      arguments.add(i < 3 ? calls.literal(channel) : calls.literal(channel / 255.0));
    }
    return calls.knownStatic(types.type(COLOR), COLOR, "rgb", arguments.toArray(Value[]::new));
  }

  List<String> names() {
    TypeMirror color = types.type(COLOR);
    return members.names(color, true).stream()
        .filter(name -> members.field(color, name, true) != null)
        .toList();
  }
}

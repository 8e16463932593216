package dev.buckler.processor.layout.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes constants as Java source. */
final class Literals {
  // A class file holds at most 65,535 bytes of one string, at up to three bytes for a character.
  private static final int LONGEST_STRING = 20_000;

  private Literals() {}

  static CodeBlock of(@Nullable Object value) {
    if (value instanceof String text) {
      return string(text);
    }
    if (value instanceof Double number) {
      return decimal(Double.class, number, Double.MAX_VALUE, "");
    }
    if (value instanceof Float number) {
      return decimal(Float.class, number, Float.MAX_VALUE, "f");
    }
    if (value instanceof Character c) {
      boolean plain = c >= ' ' && c <= '~' && c != '\'' && c != '\\';
      return plain ? CodeBlock.of("'$L'", c) : CodeBlock.of("(char) $L", (int) c);
    }
    if (value instanceof Byte || value instanceof Short) {
      return CodeBlock.of("($L) $L", value instanceof Byte ? "byte" : "short", value);
    }
    return CodeBlock.of("$L$L", value, value instanceof Long ? "L" : "");
  }

  private static CodeBlock decimal(Class<?> box, Number number, double largest, String suffix) {
    double value = number.doubleValue();
    if (Double.isNaN(value)) {
      return CodeBlock.of("$T.NaN", box);
    }
    if (Double.isInfinite(value)) {
      return CodeBlock.of("$T.$L_INFINITY", box, value > 0 ? "POSITIVE" : "NEGATIVE");
    }
    return value == largest
        ? CodeBlock.of("$T.MAX_VALUE", box)
        : CodeBlock.of("$L$L", number, suffix);
  }

  private static CodeBlock string(String text) {
    if (text.length() <= LONGEST_STRING) {
      return quoted(text);
    }
    CodeBlock.Builder joined = CodeBlock.builder().add("$T.join(\"\"", String.class);
    for (int start = 0; start < text.length(); start += LONGEST_STRING) {
      joined.add(
          ",\n$L", quoted(text.substring(start, Math.min(text.length(), start + LONGEST_STRING))));
    }
    return joined.add(")").build();
  }

  /** JavaPoet's own quoting takes U+2028 for the end of a line, and breaks the literal there. */
  private static CodeBlock quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\n\r\t".indexOf(c);
      if (escape >= 0) {
        literal.append('\\').append("\"\\nrt".charAt(escape));
      } else if (c < ' ') {
        literal.append("\\0").append(c / 8).append(c % 8);
      } else {
        literal.append(c);
      }
    }
    return CodeBlock.of("$L", ascii(literal.append('"').toString()));
  }

  /** Escapes all that is not ASCII, so that the source means the same in any encoding. */
  static String ascii(String source) {
    StringBuilder escaped = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x7F) {
        escaped.append(c);
      } else {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return escaped.toString();
  }
}

package dev.buckler.view.generated;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * FXML's rules for values that a generated layout only knows at run time. Applications do not call
 * this.
 */
public final class LayoutValues {
  private LayoutValues() {}

  /** The item at {@code index}, or null if the list is too short. */
  public static <T> @Nullable T item(List<? extends T> list, int index) {
    return index < list.size() ? list.get(index) : null;
  }

  /** Compares two values of one comparable class. Null comes first. */
  @SuppressWarnings("unchecked")
  public static int compare(@Nullable Object left, @Nullable Object right) {
    return left == null || right == null
        ? Boolean.compare(left != null, right != null)
        : ((Comparable<Object>) left).compareTo(right);
  }

  /** {@code value} if it is null or of {@code type}, and otherwise what its text parses to. */
  public static <T> @Nullable T coerce(
      @Nullable Object value, Class<T> type, Function<String, ? extends T> parser) {
    return value == null || type.isInstance(value)
        ? type.cast(value)
        : parser.apply(value.toString());
  }

  /** Reads a double if {@code text} has a point, and a long if not. */
  public static Number number(String text) {
    if (text.contains(".")) {
      return Double.valueOf(text);
    }
    return Long.valueOf(text);
  }

  /** The name of the enum constant that markup writes as {@code topLeft} or {@code TOP_LEFT}. */
  public static String constantName(String text) {
    return text.isEmpty() || !Character.isLowerCase(text.charAt(0))
        ? text
        : text.replaceAll("\\p{javaUpperCase}", "_$0").toUpperCase(Locale.ROOT);
  }

  /** Joins the operands if either is text, and otherwise adds them. */
  public static Object plus(@Nullable Object left, @Nullable Object right) {
    return left instanceof String || right instanceof String
        ? Objects.toString(left, "").concat(Objects.toString(right, ""))
        : calculate('+', left, right);
  }

  /** Applies an arithmetic operator, in whole numbers if both are. Null counts as zero. */
  public static Number calculate(char operator, @Nullable Object left, @Nullable Object right) {
    Number a = left == null ? Integer.valueOf(0) : (Number) left;
    Number b = right == null ? Integer.valueOf(0) : (Number) right;
    if (isWhole(a) && isWhole(b)) {
      return calculate(operator, a.longValue(), b.longValue());
    }
    return calculate(operator, a.doubleValue(), b.doubleValue());
  }

  private static boolean isWhole(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte;
  }

  private static long calculate(char operator, long a, long b) {
    return switch (operator) {
      case '+' -> a + b;
      case '-' -> a - b;
      case '*' -> a * b;
      case '/' -> a / b;
      default -> a % b;
    };
  }

  private static double calculate(char operator, double a, double b) {
    return switch (operator) {
      case '+' -> a + b;
      case '-' -> a - b;
      case '*' -> a * b;
      case '/' -> a / b;
      default -> a % b;
    };
  }
}

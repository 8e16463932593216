package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.plan.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Converts constants at compile time, so that a bad one is an error and a good one costs nothing.
 */
final class Constants {
  private static final String DURATION = "javafx.util.Duration";
  private static final Pattern DURATION_TEXT =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(ms|s|m|h)");
  private static final Set<String> KNOWN =
      Set.of(
          TypeSystem.STRING,
          TypeSystem.NUMBER,
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.lang.Class",
          DURATION,
          Colors.COLOR,
          Colors.PAINT);

  private final TypeSystem types;
  private final Members members;
  private final Calls calls;
  private final Colors colors;

  Constants(TypeSystem types, Members members, Calls calls) {
    this.types = types;
    this.members = members;
    this.calls = calls;
    colors = new Colors(types, members, calls);
  }

  /** Whether it can be decided now if a constant is a value of this type. */
  boolean knows(TypeMirror type) {
    return types.primitiveKind(type) != TypeKind.NONE
        || KNOWN.contains(types.nameOf(type))
        || isEnum(type);
  }

  /** The constant as a value of the type, or null if it is none. */
  @Nullable Value convert(Object constant, TypeMirror type) {
    String text = constant.toString();
    TypeKind kind = types.primitiveKind(type);
    try {
      if (kind != TypeKind.NONE) {
        Object value = constant instanceof Number number ? narrow(number, kind) : parse(text, kind);
        return value == null ? null : calls.literal(value);
      }
      return switch (types.nameOf(type)) {
        case TypeSystem.STRING -> calls.literal(text);
        case TypeSystem.NUMBER ->
            calls.literal(parse(text, text.contains(".") ? TypeKind.DOUBLE : TypeKind.LONG));
        case "java.math.BigDecimal" ->
            big(
                type,
                constant instanceof Number n
                    ? BigDecimal.valueOf(n.doubleValue())
                    : new BigDecimal(text));
        case "java.math.BigInteger" ->
            big(
                type,
                constant instanceof Number n
                    ? BigInteger.valueOf(n.longValue())
                    : new BigInteger(text));
        case "java.lang.Class" -> classNamed(text);
        case DURATION -> duration(text, type);
        case Colors.COLOR, Colors.PAINT ->
            constant instanceof String ? colors.parse(text, type) : null;
        default -> enumConstant(text, type);
      };
    } catch (NumberFormatException e) {
      return null;
    }
  }

  Value zero(TypeMirror type) {
    TypeKind kind = type.getKind();
    if (kind == TypeKind.BOOLEAN || kind == TypeKind.CHAR) {
      return kind == TypeKind.BOOLEAN ? calls.literal(false) : calls.literal('\0');
    }
    return calls.literal(narrow(0, kind));
  }

  /** What to say after the text has been refused as a value of the type. */
  String hint(String text, TypeMirror type) {
    if (types.primitiveKind(type) == TypeKind.BOOLEAN) {
      return " Write true or false.";
    }
    if (types.is(type, Colors.PAINT)) {
      return NearMatch.hint(text, colors.names());
    }
    if (types.is(type, DURATION)) {
      return " Write a number and a unit (ms, s, m or h), such as 250ms.";
    }
    if (!isEnum(type)) {
      return "";
    }
    List<String> names = constantsOf(type);
    String near = NearMatch.hint(text, names);
    return near.isEmpty() && names.size() <= 12
        ? " Use one of " + String.join(", ", names) + "."
        : near;
  }

  private static @Nullable Object narrow(Number number, TypeKind kind) {
    return switch (kind) {
      case BYTE -> number.byteValue();
      case SHORT -> number.shortValue();
      case INT -> number.intValue();
      case LONG -> number.longValue();
      case FLOAT -> number.floatValue();
      case DOUBLE -> number.doubleValue();
      default -> null;
    };
  }

  private static @Nullable Object parse(String text, TypeKind kind) {
    return switch (kind) {
      // FXMLLoader reads any other text as false, which hides a slip.
      case BOOLEAN -> text.matches("(?i)true|false") ? Boolean.valueOf(text) : null;
      case CHAR -> text.isEmpty() ? null : Character.valueOf(text.charAt(0));
      case BYTE -> Byte.valueOf(text);
      case SHORT -> Short.valueOf(text);
      case INT -> Integer.valueOf(text);
      case LONG -> Long.valueOf(text);
      case FLOAT -> Float.valueOf(text);
      default -> Double.valueOf(text);
    };
  }

  private Value big(TypeMirror type, Number number) {
    return new Value.New(type, List.of(calls.literal(number.toString())));
  }

  private @Nullable Value classNamed(String name) {
    TypeElement type = types.find(name.replace('$', '.'));
    return type == null || !types.isAccessible(type) ? null : calls.classLiteral(type);
  }

  private @Nullable Value duration(String text, TypeMirror type) {
    Matcher parts = DURATION_TEXT.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String factory =
        switch (parts.group(2)) {
          case "ms" -> "millis";
          case "s" -> "seconds";
          case "m" -> "minutes";
          default -> "hours";
        };
    return calls.knownStatic(
        type, DURATION, factory, calls.literal(Double.valueOf(parts.group(1))));
  }

  /** Text that starts in lower case is read as camel case: {@code topLeft} is {@code TOP_LEFT}. */
  private @Nullable Value enumConstant(String text, TypeMirror type) {
    boolean camelCase = !text.isEmpty() && Character.isLowerCase(text.charAt(0));
    String name =
        camelCase ? text.replaceAll("\\p{javaUpperCase}", "_$0").toUpperCase(Locale.ROOT) : text;
    VariableElement field = members.field(type, name, true);
    return field == null || field.getKind() != ElementKind.ENUM_CONSTANT
        ? null
        : new Value.Constant(Objects.requireNonNull(TypeSystem.elementOf(type)), name, type);
  }

  private static List<String> constantsOf(TypeMirror type) {
    return Objects.requireNonNull(TypeSystem.elementOf(type)).getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(member -> member.getSimpleName().toString())
        .toList();
  }

  private static boolean isEnum(TypeMirror type) {
    TypeElement element = TypeSystem.elementOf(type);
    return element != null && element.getKind() == ElementKind.ENUM;
  }
}

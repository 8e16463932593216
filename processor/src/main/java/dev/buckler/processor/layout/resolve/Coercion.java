package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Converts a value to the type that is wanted, by FXMLLoader's rules. */
final class Coercion {
  private final TypeSystem types;
  private final Members members;
  private final Calls calls;
  private final Constants constants;

  Coercion(TypeSystem types, Members members, Calls calls) {
    this.types = types;
    this.members = members;
    this.calls = calls;
    constants = new Constants(types, members, calls);
  }

  Value to(Value value, TypeMirror type) {
    return to(value, type, "This");
  }

  /** The subject starts the message that says why the value does not fit. */
  Value to(Value value, TypeMirror type, String subject) {
    Value converted = convert(value, type);
    if (converted == null) {
      throw mismatch(value, type, subject);
    }
    return converted;
  }

  Mistake mismatch(Value value, TypeMirror type, String subject) {
    String given = TypeSystem.describe(value.type());
    String hint = "";
    Object constant =
        value instanceof Value.Literal literal
            ? literal.value()
            : value instanceof Value.Translated text ? text.baseText() : null;
    if (constant instanceof String text) {
      given = Mistake.quote(text);
      hint = constants.hint(text, type);
    }
    if (types.is(type, TypeSystem.OBSERVABLE_LIST)
        && !types.is(value.type(), TypeSystem.COLLECTION)) {
      hint = " Put the items inside <FXCollections fx:factory=\"observableArrayList\">.";
    }
    return new Mistake(
        LayoutError.WRONG_TYPE,
        subject + " must be " + TypeSystem.describe(type) + ", not " + given + "." + hint);
  }

  /** The converted value, or null if it does not fit. */
  @Nullable Value convert(Value value, TypeMirror type) {
    boolean primitive = type.getKind().isPrimitive();
    if (value.type().getKind() == TypeKind.NULL) {
      return primitive ? null : value;
    }
    if (types.is(value.type(), type) && !(primitive && Variable.mayBeNull(value))) {
      return value;
    }
    if (value instanceof Value.Literal literal && constants.knows(type)) {
      return constants.convert(Objects.requireNonNull(literal.value()), type);
    }
    if (value instanceof Value.Translated text
        && convert(calls.literal(text.baseText()), type) == null) {
      return null;
    }
    if (value instanceof Value.Call call
        && call.receiver() instanceof Value.Resource url
        && types.is(url.type(), type)) {
      return url;
    }
    return atRunTime(value, type);
  }

  private @Nullable Value atRunTime(Value value, TypeMirror type) {
    TypeMirror from = value.type();
    TypeKind kind = types.primitiveKind(type);
    if (types.nameOf(type).equals(TypeSystem.STRING)) {
      return orNull(value, calls.knownStatic(type, TypeSystem.STRING, "valueOf", value));
    }
    if (kind != TypeKind.NONE) {
      Value result = toPrimitive(value, kind);
      if (result == null) {
        return null;
      }
      return calls.unlessNull(
          value, result, type.getKind().isPrimitive() ? constants.zero(type) : calls.literal(null));
    }
    if (types.is(from, TypeSystem.NUMBER) || types.is(from, TypeSystem.STRING)) {
      Value number = toBigNumber(value, type);
      if (number != null) {
        return orNull(value, number);
      }
    }
    Value made = valueOf(value, type);
    if (made != null) {
      return orNull(value, made);
    }
    return mayBeOf(value, type) ? narrowed(value, type, type) : null;
  }

  /** The value as an instance of a subclass. An Object, as from a map, may be text to convert. */
  private Value narrowed(Value value, TypeMirror subclass, TypeMirror wanted) {
    Variable text = new Variable("text", types.type(TypeSystem.STRING));
    TypeElement element = TypeSystem.elementOf(subclass);
    Value parsed =
        types.nameOf(value.type()).equals(TypeSystem.OBJECT) ? atRunTime(text, wanted) : null;
    if (parsed == null || element == null) {
      return calls.fit(value, subclass);
    }
    Value parser =
        new Value.Lambda(
            List.of(text), List.of(), parsed, types.type("java.util.function.Function"));
    return calls.knownStatic(
        types.javac().erasure(subclass),
        Assembly.VALUES,
        "coerce",
        value,
        calls.classLiteral(element),
        parser);
  }

  /** Whether the value's type is only a bound, as for what a generic control holds. */
  private boolean mayBeOf(Value value, TypeMirror type) {
    boolean exact =
        value instanceof Value.New
            || value instanceof Value.Literal
            || (value instanceof Variable variable
                && variable.certainty() == Variable.Certainty.EXACT);
    return !exact && types.is(type, value.type());
  }

  private @Nullable Value toPrimitive(Value value, TypeKind kind) {
    TypeMirror from = value.type();
    TypeMirror type = types.primitive(kind);
    boolean numeric = kind != TypeKind.BOOLEAN && kind != TypeKind.CHAR;
    if (types.primitiveKind(from) == kind) {
      return from.getKind().isPrimitive() ? value : calls.known(type, value, type + "Value");
    }
    if (numeric && types.is(from, TypeSystem.NUMBER)) {
      return from.getKind().isPrimitive()
          ? new Value.Cast(value, type)
          : calls.known(type, value, type + "Value");
    }
    if (types.is(from, TypeSystem.STRING)) {
      return kind == TypeKind.CHAR
          ? calls.known(type, value, "charAt", calls.literal(0))
          : calls.knownStatic(
              type, types.nameOf(type), "parse" + Members.capitalize(type.toString()), value);
    }
    TypeMirror wrapper = numeric ? types.type(TypeSystem.NUMBER) : types.boxed(type);
    return mayBeOf(value, wrapper)
        ? calls.known(type, narrowed(value, wrapper, type), type + "Value")
        : null;
  }

  private @Nullable Value toBigNumber(Value value, TypeMirror type) {
    String name = types.nameOf(type);
    boolean text = types.is(value.type(), TypeSystem.STRING);
    if (name.equals(TypeSystem.NUMBER)) {
      return calls.knownStatic(type, Assembly.VALUES, "number", value);
    }
    if (!name.equals("java.math.BigDecimal") && !name.equals("java.math.BigInteger")) {
      return null;
    }
    if (text) {
      return new Value.New(type, List.of(value));
    }
    TypeKind kind = name.endsWith("Decimal") ? TypeKind.DOUBLE : TypeKind.LONG;
    return calls.knownStatic(
        type, name, "valueOf", Objects.requireNonNull(toPrimitive(value, kind)));
  }

  /** The result of the type's own {@code valueOf}, if it has one that takes the value. */
  private @Nullable Value valueOf(Value value, TypeMirror type) {
    TypeElement owner = TypeSystem.elementOf(type);
    if (owner == null) {
      return null;
    }
    ExecutableElement best = null;
    for (ExecutableElement method : members.staticMethods(type, "valueOf", 1)) {
      TypeMirror takes = Members.parameter(method, 0);
      if (types.is(value.type(), takes)
          && types.is(method.getReturnType(), type)
          && (best == null || types.is(takes, Members.parameter(best, 0)))) {
        best = method;
      }
    }
    if (best == null) {
      return null;
    }
    boolean enumFromText =
        owner.getKind() == ElementKind.ENUM && types.is(value.type(), TypeSystem.STRING);
    return calls.callStatic(
        owner,
        best,
        enumFromText
            ? calls.knownStatic(value.type(), Assembly.VALUES, "constantName", value)
            : value);
  }

  private Value orNull(Value value, Value result) {
    return calls.unlessNull(value, result, calls.literal(null));
  }

  /** Zero, false or null: what a parameter of the type gets when nothing is given for it. */
  Value zero(TypeMirror type) {
    return constants.zero(type);
  }
}

package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.parse.Formula;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks the operands of an expression's operators, and gives each operator its Java form. */
final class Operators {
  private static final List<TypeKind> WIDEST_FIRST =
      List.of(TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG);

  private final TypeSystem types;
  private final Calls calls;
  private final Coercion coercion;
  private final Paths paths;

  Operators(Assembly assembly, Paths paths) {
    this.types = assembly.types;
    this.calls = assembly.calls;
    this.coercion = assembly.coercion;
    this.paths = paths;
  }

  Value evaluate(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return calls.literal(constant.value());
    }
    if (formula instanceof Formula.KeyPath path) {
      return paths.read(path);
    }
    if (formula instanceof Formula.Unary unary) {
      Value operand = evaluate(unary.operand());
      return unary.operator().equals("!")
          ? calls.condition("!", truth("!", operand))
          : arithmetic("-", List.of(operand));
    }
    Formula.Binary binary = (Formula.Binary) formula;
    return binary(binary.operator(), evaluate(binary.left()), evaluate(binary.right()));
  }

  private Value binary(String operator, Value left, Value right) {
    return switch (operator) {
      case "&&", "||" -> calls.condition(operator, truth(operator, left), truth(operator, right));
      case "==", "!=" -> equality(operator, left, right);
      case "<", "<=", ">", ">=" -> comparison(operator, left, right);
      default ->
          operator.equals("+") && (isText(left) || isText(right))
              ? new Value.Operation(
                  "+", List.of(text(left), text(right)), types.type(TypeSystem.STRING))
              : arithmetic(operator, List.of(left, right));
    };
  }

  private Value truth(String operator, Value operand) {
    if (!types.is(operand.type(), TypeSystem.BOOLEAN) && !isUnknown(operand)) {
      throw new Mistake(
          LayoutError.WRONG_OPERAND,
          "The operator "
              + operator
              + " needs true or false, not "
              + TypeSystem.describe(operand.type())
              + ".");
    }
    return coercion.to(operand, types.primitive(TypeKind.BOOLEAN));
  }

  private Value text(Value operand) {
    Value empty = calls.literal("");
    if (operand.type().getKind() == TypeKind.NULL) {
      return empty;
    }
    return Variable.mayBeNull(operand)
        ? calls.knownStatic(empty.type(), "java.util.Objects", "toString", operand, empty)
        : operand;
  }

  private Value arithmetic(String operator, List<Value> operands) {
    List<Value> numbers = numbers(operator, operands);
    if (operands.stream().allMatch(it -> types.primitiveKind(it.type()) != TypeKind.NONE)) {
      return new Value.Operation(operator, numbers, types.primitive(widest(operands)));
    }
    // Whether this is done in whole numbers, or for + even in text, is only known at run time.
    Value left = operands.get(0);
    if (operator.equals("+") && operands.stream().anyMatch(this::isUnknown)) {
      return calls.knownStatic(
          types.type(TypeSystem.OBJECT), Assembly.VALUES, "plus", left, operands.get(1));
    }
    boolean negation = operands.size() == 1;
    return calls.knownStatic(
        types.type(TypeSystem.NUMBER),
        Assembly.VALUES,
        "calculate",
        calls.literal(negation ? '*' : operator.charAt(0)),
        left,
        negation ? calls.literal(-1) : operands.get(1));
  }

  /** The operands as primitives of one kind. A missing number counts as zero. */
  private List<Value> numbers(String operator, List<Value> operands) {
    for (Value operand : operands) {
      if (!isNumber(operand) && !isUnknown(operand)) {
        throw new Mistake(
            LayoutError.WRONG_OPERAND,
            "The operator "
                + operator
                + " needs numbers, not "
                + TypeSystem.describe(operand.type())
                + ".");
      }
    }
    TypeMirror type = types.primitive(widest(operands));
    // Java widens a primitive by itself.
    return operands.stream()
        .map(it -> it.type().getKind().isPrimitive() ? it : coercion.to(it, type))
        .toList();
  }

  private TypeKind widest(List<Value> operands) {
    List<TypeKind> kinds =
        operands.stream()
            .map(it -> types.primitiveKind(it.type()))
            .map(it -> it == TypeKind.NONE ? TypeKind.DOUBLE : it)
            .toList();
    return WIDEST_FIRST.stream().filter(kinds::contains).findFirst().orElse(TypeKind.INT);
  }

  private Value equality(String operator, Value left, Value right) {
    if (areNumbers(left, right)) {
      return compareNumbers(operator, left, right);
    }
    List<Value> operands = alike(operator, left, right);
    Value equal =
        calls.knownStatic(
            types.primitive(TypeKind.BOOLEAN),
            "java.util.Objects",
            "equals",
            operands.toArray(Value[]::new));
    return operator.equals("==") ? equal : calls.condition("!", equal);
  }

  private Value comparison(String operator, Value left, Value right) {
    if (areNumbers(left, right)) {
      return compareNumbers(operator, left, right);
    }
    List<Value> operands = alike(operator, left, right);
    if (!operands.stream().allMatch(it -> types.is(it.type(), "java.lang.Comparable"))) {
      throw cannotCompare(operator, left, right);
    }
    Value order =
        calls.knownStatic(
            types.primitive(TypeKind.INT),
            Assembly.VALUES,
            "compare",
            operands.toArray(Value[]::new));
    return calls.condition(operator, order, calls.literal(0));
  }

  private Value compareNumbers(String operator, Value left, Value right) {
    return calls.condition(operator, numbers(operator, List.of(left, right)).toArray(Value[]::new));
  }

  /** The operands, if they can be equal. Quoted text beside an enum names one of its constants. */
  private List<Value> alike(String operator, Value left, Value right) {
    Value first = asConstantOf(right.type(), left);
    Value second = asConstantOf(left.type(), right);
    if (!types.is(first.type(), second.type()) && !types.is(second.type(), first.type())) {
      throw cannotCompare(operator, left, right);
    }
    return List.of(first, second);
  }

  private Value asConstantOf(TypeMirror type, Value value) {
    boolean named =
        value instanceof Value.Literal && isText(value) && types.is(type, "java.lang.Enum");
    return named ? coercion.to(value, type, "The value compared") : value;
  }

  private static Mistake cannotCompare(String operator, Value left, Value right) {
    return new Mistake(
        LayoutError.WRONG_OPERAND,
        "The operator %s cannot compare %s with %s."
            .formatted(
                operator, TypeSystem.describe(left.type()), TypeSystem.describe(right.type())));
  }

  private boolean areNumbers(Value left, Value right) {
    return (isNumber(left) && (isNumber(right) || isUnknown(right)))
        || (isUnknown(left) && isNumber(right));
  }

  private boolean isNumber(Value value) {
    return types.is(value.type(), TypeSystem.NUMBER);
  }

  private boolean isText(Value value) {
    return types.is(value.type(), TypeSystem.STRING);
  }

  /** What a generic control holds, such as a spinner's value. */
  private boolean isUnknown(Value value) {
    return types.nameOf(value.type()).equals(TypeSystem.OBJECT);
  }
}

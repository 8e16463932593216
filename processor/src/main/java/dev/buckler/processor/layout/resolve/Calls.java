package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Builds calls that the Java compiler will resolve to the method that was meant. Markup has no type
 * arguments, so where only those stand in the way, a value is cast to its raw type.
 */
final class Calls {
  private final TypeSystem types;
  private final Members members;
  private boolean throwsChecked;

  Calls(TypeSystem types, Members members) {
    this.types = types;
    this.members = members;
  }

  /** Whether anything called so far declares a checked exception. */
  boolean throwsChecked() {
    return throwsChecked;
  }

  /** Builds calls that will stand where checked exceptions are allowed. */
  Value mayThrow(Supplier<Value> builder) {
    boolean before = throwsChecked;
    Value built = builder.get();
    throwsChecked = before;
    return built;
  }

  Value.Literal literal(@Nullable Object value) {
    if (value == null) {
      return new Value.Literal(null, types.javac().getNullType());
    }
    TypeMirror type = types.type(value.getClass().getName());
    TypeKind kind = types.primitiveKind(type);
    return new Value.Literal(value, kind == TypeKind.NONE ? type : types.primitive(kind));
  }

  Value classLiteral(TypeElement type) {
    return new Value.Constant(
        type, "class", types.type("java.lang.Class", types.javac().erasure(type.asType())));
  }

  /** The type of a field or method as a member of the owner. */
  TypeMirror typeIn(TypeMirror owner, Element member) {
    if (owner.getKind() == TypeKind.TYPEVAR) {
      return typeIn(((TypeVariable) owner).getUpperBound(), member);
    }
    return types
        .javac()
        .asMemberOf((DeclaredType) types.javac().capture(types.boxed(owner)), member);
  }

  /** What a method of the owner takes. Only its class, if the rest cannot be written down. */
  TypeMirror parameter(TypeMirror owner, ExecutableElement method, int index) {
    TypeMirror type = ((ExecutableType) typeIn(owner, method)).getParameterTypes().get(index);
    return types.hasForeignVariable(type) ? types.javac().erasure(type) : type;
  }

  Value call(Value receiver, ExecutableElement method, Value... arguments) {
    ExecutableType signature = (ExecutableType) typeIn(receiver.type(), method);
    if (method.getTypeParameters().isEmpty()
        && signature.getParameterTypes().stream().anyMatch(types::hasForeignVariable)) {
      return call(raw(receiver), method, arguments);
    }
    String name = method.getSimpleName().toString();
    List<ExecutableElement> overloads = members.methods(receiver.type(), name, arguments.length);
    return new Value.Call(
        receiver.type().getKind().isPrimitive()
            ? new Value.Cast(receiver, types.boxed(receiver.type()))
            : receiver,
        name,
        fit(receiver.type(), method, overloads, List.of(arguments)),
        types.denotable(signature.getReturnType()));
  }

  Value callStatic(TypeElement owner, ExecutableElement method, Value... arguments) {
    String name = method.getSimpleName().toString();
    TypeMirror result = method.getReturnType();
    TypeElement resultClass = TypeSystem.elementOf(result);
    return new Value.StaticCall(
        owner,
        name,
        fit(
            owner.asType(),
            method,
            members.staticMethods(owner.asType(), name, arguments.length),
            List.of(arguments)),
        resultClass != null && types.hasForeignVariable(result)
            ? types.instantiate(resultClass)
            : result);
  }

  Value construct(TypeMirror type, ExecutableElement constructor, List<Value> arguments) {
    List<ExecutableElement> overloads =
        members.constructors(Objects.requireNonNull(TypeSystem.elementOf(type)));
    return new Value.New(type, fit(type, constructor, overloads, arguments));
  }

  /** A call to a method of the JDK, JavaFX or Buckler that is known to take these arguments. */
  Value known(TypeMirror result, Value receiver, String method, Value... arguments) {
    return new Value.Call(receiver, method, List.of(arguments), result);
  }

  /** As {@link #known}, for a static method. */
  Value knownStatic(TypeMirror result, String owner, String method, Value... arguments) {
    return new Value.StaticCall(types.element(owner), method, List.of(arguments), result);
  }

  Value condition(String operator, Value... operands) {
    return new Value.Operation(operator, List.of(operands), types.primitive(TypeKind.BOOLEAN));
  }

  /** The result, or the fallback while the value that it is made from is null. */
  Value unlessNull(Value value, Value result, Value fallback) {
    if (!Variable.mayBeNull(value)) {
      return result;
    }
    TypeMirror type =
        fallback.type().getKind() == TypeKind.NULL ? types.boxed(result.type()) : result.type();
    return new Value.Operation(
        "?", List.of(condition("==", value, literal(null)), fallback, result), type);
  }

  /** The value as one that can be assigned to the type, of whose class it is or may be. */
  Value fit(Value value, TypeMirror type) {
    if (value instanceof Value.Lambda || types.javac().isAssignable(value.type(), type)) {
      return value;
    }
    return cast(value, type);
  }

  private Value cast(Value value, TypeMirror type) {
    return new Value.Cast(
        value, type.getKind() == TypeKind.TYPEVAR ? type : types.javac().erasure(type));
  }

  private Value raw(Value value) {
    return new Value.Cast(value, types.javac().erasure(value.type()));
  }

  private List<Value> fit(
      TypeMirror owner,
      ExecutableElement target,
      List<ExecutableElement> overloads,
      List<Value> arguments) {
    for (TypeMirror thrown : target.getThrownTypes()) {
      throwsChecked |=
          !types.is(thrown, "java.lang.RuntimeException") && !types.is(thrown, "java.lang.Error");
    }
    boolean ambiguous =
        overloads.stream()
            .anyMatch(other -> !sameParameters(owner, other, target) && accepts(other, arguments));
    List<Value> fitted = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      TypeMirror type = parameter(owner, target, i);
      boolean vague =
          ambiguous
              && !types.sameClass(argument.type(), type)
              && !(argument instanceof Value.Lambda);
      fitted.add(vague ? cast(argument, type) : fit(argument, type));
    }
    return fitted;
  }

  private boolean sameParameters(TypeMirror owner, ExecutableElement one, ExecutableElement other) {
    int count = one.getParameters().size();
    return count == other.getParameters().size()
        && IntStream.range(0, count)
            .allMatch(i -> types.sameClass(parameter(owner, one, i), parameter(owner, other, i)));
  }

  private boolean accepts(ExecutableElement method, List<Value> arguments) {
    Types javac = types.javac();
    return method.getParameters().size() == arguments.size()
        && IntStream.range(0, arguments.size())
            .allMatch(
                i ->
                    javac.isAssignable(
                        arguments.get(i).type(), javac.erasure(Members.parameter(method, i))));
  }
}

package dev.buckler.processor.layout.plan;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A typed Java expression. */
public sealed interface Value
    permits Variable,
        Value.Literal,
        Value.Constant,
        Value.Field,
        Value.New,
        Value.Call,
        Value.StaticCall,
        Value.Cast,
        Value.ArrayOf,
        Value.EmptyArray,
        Value.Operation,
        Value.Lambda,
        Value.MethodReference,
        Value.Resource,
        Value.Translated {

  TypeMirror type();

  /** The expressions that this one is made of. */
  default List<Value> parts() {
    return List.of();
  }

  /** Visits this expression and all that it is made of. */
  default void walk(Consumer<Value> visitor) {
    visitor.accept(this);
    parts().forEach(part -> part.walk(visitor));
  }

  /** How many expressions this is made of: a measure of its byte code. */
  default int size() {
    return 1 + parts().stream().mapToInt(Value::size).sum();
  }

  /** A string, a boxed primitive or null. */
  record Literal(@Nullable Object value, TypeMirror type) implements Value {}

  /** A static field, or with the name {@code class} a class literal. */
  record Constant(TypeElement owner, String name, TypeMirror type) implements Value {}

  /** An instance field. */
  record Field(Value owner, String name, TypeMirror type) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(owner);
    }
  }

  /** A constructor call, whose parts are its arguments. */
  record New(TypeMirror type, List<Value> parts) implements Value {}

  /** An instance method call. */
  record Call(Value receiver, String method, List<Value> arguments, TypeMirror type)
      implements Value {
    @Override
    public List<Value> parts() {
      return Stream.concat(Stream.of(receiver), arguments.stream()).toList();
    }
  }

  /** A static method call, whose parts are its arguments. */
  record StaticCall(TypeElement owner, String method, List<Value> parts, TypeMirror type)
      implements Value {}

  /** A cast. */
  record Cast(Value value, TypeMirror type) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(value);
    }
  }

  /** An array, whose parts are its items. */
  record ArrayOf(List<Value> parts, ArrayType type) implements Value {}

  /** An array that is yet to be filled. */
  record EmptyArray(int length, ArrayType type) implements Value {}

  /** An operator on one or two parts, or on three the conditional operator. */
  record Operation(String operator, List<Value> parts, TypeMirror type) implements Value {}

  /** A lambda that runs its steps and then evaluates its result. */
  record Lambda(List<Variable> parameters, List<Step> steps, Value result, TypeMirror type)
      implements Value {
    @Override
    public List<Value> parts() {
      return Stream.concat(
              steps.stream().flatMap(step -> step.values().stream()), Stream.of(result))
          .toList();
    }
  }

  /** A reference to an instance method of the type. */
  record MethodReference(TypeMirror type, String method) implements Value {}

  /** The URL of a resource. */
  record Resource(String path, TypeMirror type) implements Value {}

  /** A key's text in the current locale. The base text is the one in the bundle's base file. */
  record Translated(Variable texts, String key, String baseText, TypeMirror type) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(texts);
    }
  }
}

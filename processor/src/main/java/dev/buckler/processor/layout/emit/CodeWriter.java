package dev.buckler.processor.layout.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.buckler.processor.layout.plan.Step;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a plan's steps and values as Java. */
final class CodeWriter {
  /** The generated method that turns a path into a URL. */
  static final String RESOURCE_METHOD = "resource";

  private final Map<Variable, String> variables = new HashMap<>();
  private final Set<Variable> fields;
  private Names names;

  CodeWriter(Names names, Set<Variable> fields) {
    this.names = names;
    this.fields = fields;
  }

  /** The variable's name, which is chosen when it is first asked for. */
  String name(Variable variable) {
    return variables.computeIfAbsent(variable, v -> names.take(Names.lowerCamel(v.wish())));
  }

  /** The steps, with an empty line between one object's and the next one's. */
  CodeBlock paragraphs(List<Step> steps) {
    CodeBlock.Builder code = CodeBlock.builder();
    Step previous = null;
    for (Step step : steps) {
      if (step instanceof Step.Declare && previous != null && !(previous instanceof Step.Declare)) {
        code.add("\n");
      }
      code.add(step(step));
      previous = step;
    }
    return code.build();
  }

  private CodeBlock step(Step step) {
    if (step instanceof Step.Declare declare) {
      Variable variable = declare.variable();
      return fields.contains(variable)
          ? CodeBlock.of("$L = $L;\n", name(variable), value(declare.value()))
          : CodeBlock.of("$T $L = $L;\n", variable.type(), name(variable), value(declare.value()));
    }
    if (step instanceof Step.When when) {
      return CodeBlock.of("if ($L) {\n$>$L;\n$<}\n", value(when.condition()), value(when.call()));
    }
    return CodeBlock.of("$L;\n", value(((Step.Run) step).call()));
  }

  private CodeBlock value(Value value) {
    if (value instanceof Variable variable) {
      return CodeBlock.of("$L", name(variable));
    } else if (value instanceof Value.Literal literal) {
      return Literals.of(literal.value());
    } else if (value instanceof Value.Constant constant) {
      return CodeBlock.of("$T.$L", ClassName.get(constant.owner()), constant.name());
    } else if (value instanceof Value.Field field) {
      return CodeBlock.of("$L.$L", primary(field.owner()), field.name());
    } else if (value instanceof Value.New creation) {
      return creation(creation);
    } else if (value instanceof Value.Call call) {
      return CodeBlock.of(
          "$L.$L($L)", primary(call.receiver()), call.method(), list(call.arguments()));
    } else if (value instanceof Value.StaticCall call) {
      return CodeBlock.of(
          "$T.$L($L)", ClassName.get(call.owner()), call.method(), list(call.parts()));
    } else if (value instanceof Value.Cast cast) {
      return CodeBlock.of("($T) $L", cast.type(), primary(cast.value()));
    } else if (value instanceof Value.ArrayOf array) {
      return CodeBlock.of("new $T {$L}", array.type(), list(array.parts()));
    } else if (value instanceof Value.EmptyArray array) {
      return CodeBlock.of("new $T[$L]", array.type().getComponentType(), array.length());
    } else if (value instanceof Value.Operation operation) {
      return operation(operation);
    } else if (value instanceof Value.Lambda lambda) {
      return lambda(lambda);
    } else if (value instanceof Value.MethodReference reference) {
      return CodeBlock.of("$T::$L", reference.type(), reference.method());
    } else if (value instanceof Value.Resource resource) {
      return CodeBlock.of("$L($L)", RESOURCE_METHOD, Literals.of(resource.path()));
    }
    Value.Translated translated = (Value.Translated) value;
    return CodeBlock.of("$L.get($L)", name(translated.texts()), Literals.of(translated.key()));
  }

  private CodeBlock creation(Value.New creation) {
    TypeName type = TypeName.get(creation.type());
    // A lambda argument gives the diamond nothing to infer from.
    boolean inferable = creation.parts().stream().noneMatch(Value.Lambda.class::isInstance);
    return type instanceof ParameterizedTypeName generic && inferable
        ? CodeBlock.of("new $T<>($L)", generic.rawType(), list(creation.parts()))
        : CodeBlock.of("new $T($L)", type, list(creation.parts()));
  }

  private CodeBlock operation(Value.Operation operation) {
    List<Value> parts = operation.parts();
    Value first = parts.get(0);
    return switch (parts.size()) {
      case 1 -> CodeBlock.of("$L$L", operation.operator(), primary(first));
      case 2 ->
          CodeBlock.of("$L $L $L", operand(first), operation.operator(), operand(parts.get(1)));
      default ->
          CodeBlock.of("$L ? $L : $L", value(first), operand(parts.get(1)), operand(parts.get(2)));
    };
  }

  private CodeBlock lambda(Value.Lambda lambda) {
    Names outer = names;
    names = new Names(outer);
    List<String> parameters = lambda.parameters().stream().map(this::name).toList();
    String head =
        parameters.size() == 1 ? parameters.get(0) : "(" + String.join(", ", parameters) + ")";
    CodeBlock.Builder code = CodeBlock.builder().add("$L -> ", head);
    if (lambda.steps().isEmpty()) {
      code.add(value(lambda.result()));
    } else {
      code.add("{\n$>");
      lambda.steps().forEach(step -> code.add(step(step)));
      code.add("return $L;\n$<}", value(lambda.result()));
    }
    names = outer;
    return code.build();
  }

  private CodeBlock operand(Value value) {
    boolean loose = value instanceof Value.Operation && value.parts().size() > 1;
    return loose ? CodeBlock.of("($L)", value(value)) : value(value);
  }

  /** The value where only a name, a call or something in brackets may stand. */
  private CodeBlock primary(Value value) {
    boolean loose =
        value instanceof Value.Operation
            || value instanceof Value.Cast
            || (value instanceof Value.Literal literal
                && literal.value() instanceof Number number
                && number.toString().startsWith("-"));
    return loose ? CodeBlock.of("($L)", value(value)) : value(value);
  }

  private CodeBlock list(List<Value> values) {
    return CodeBlock.join(
        values.stream().map(this::value).toList(), values.size() > 6 ? ",$W" : ", ");
  }
}

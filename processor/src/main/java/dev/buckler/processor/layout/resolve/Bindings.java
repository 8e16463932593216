package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Formula;
import dev.buckler.processor.layout.parse.FormulaParser;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Turns <code>${...}</code> into the binder's own one-way binding. So it follows the model of a
 * reused cell, reaches the control on the UI thread, and ends with the view.
 */
final class Bindings {
  private static final String EXPRESSION = "dev.buckler.view.generated.Expression";

  private final Scope scope;
  private final Assembly assembly;
  private final TypeSystem types;
  private final Calls calls;

  Bindings(Scope scope) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.types = assembly.types;
    this.calls = assembly.calls;
  }

  /** An expression may use ids from further down, so it is resolved after all elements. */
  void bindLater(Variable object, Attribute attribute) {
    String name = attribute.name();
    String subject = types.describeClass(object.type()) + "." + name;
    ExecutableElement accessor = assembly.members.observable(object.type(), name);
    if (accessor == null) {
      assembly.members.property(object.type(), name);
      throw new Mistake(
          LayoutError.CANNOT_BIND,
          subject + " cannot be bound: there is no " + name + "Property().");
    }
    if (!types.is(accessor.getReturnType(), TypeSystem.PROPERTY)) {
      throw new Mistake(LayoutError.READ_ONLY, subject + " is read-only, so it cannot be bound.");
    }
    Formula formula = parse(attribute);
    assembly.bindings.add(
        () ->
            assembly.problems.attempt(
                attribute.at(), () -> bind(object, accessor, formula, subject)));
  }

  /** An expression that FXMLLoader could evaluate keeps the meaning it has there, odd or not. */
  private Formula parse(Attribute attribute) {
    String text = attribute.value().substring(2, attribute.value().length() - 1);
    Formula asInJava = FormulaParser.parse(text);
    Formula asLoaded = FormulaParser.parseAsFxmlLoader(text);
    if (asInJava.reads(it -> isGiven(it, Paths.MODEL))) {
      return asInJava;
    }
    if (!asInJava.normalised().equals(asLoaded.normalised())) {
      assembly.problems.add(
          LayoutError.GREEDY_NEGATION,
          attribute.at(),
          "As in FXMLLoader, ! and - negate all that follows them here, so !a && b means !(a && b)."
              + " Say what you mean with brackets: (!a) && b.");
    }
    return asLoaded;
  }

  private void bind(Variable object, ExecutableElement accessor, Formula formula, String subject) {
    TypeMirror model =
        types.denotable(types.argument(assembly.bind.type(), "dev.buckler.view.Binder", 0));
    Paths.Live live =
        new Paths.Live(
            new Variable(Paths.MODEL, model),
            new Variable("watch", types.type(EXPRESSION + ".Watch")));
    Steps steps = new Steps();
    Paths paths = new Paths(scope, steps, live);

    Value property = calls.call(object, accessor);
    TypeMirror held = types.denotable(types.argument(property.type(), TypeSystem.PROPERTY, 0));
    TypeMirror wanted = paths.valueOf(property).type();
    Value value = new Operators(assembly, paths).evaluate(formula);
    boolean readsView =
        formula.reads(it -> isGiven(it, Paths.MODEL) || isGiven(it, Paths.CONTROLLER));
    if (readsView && !fitsWithoutGuessing(value, wanted)) {
      throw assembly.coercion.mismatch(value, wanted, subject);
    }

    Value source = observableOfModel(formula, paths, live, held, wanted);
    if (source == null) {
      Value result = calls.fit(assembly.coercion.to(value, wanted, subject), held);
      Value compute =
          new Value.Lambda(
              List.of(live.watch()), steps.list(), result, types.type(EXPRESSION + ".Formula"));
      source = new Value.New(types.type(EXPRESSION, held), List.of(compute));
    }
    Value bound = calls.known(types.type("dev.buckler.view.Bound"), assembly.bind, "with", object);
    assembly.steps.run(
        calls.known(
            types.nothing(),
            bound,
            "oneWay",
            new Value.MethodReference(object.type(), accessor.getSimpleName().toString()),
            new Value.Lambda(
                List.of(live.model()),
                List.of(),
                source,
                types.type("java.util.function.Function"))));
  }

  /**
   * For plain {@code model.name}, the model's own observable if the control can take it as it is.
   */
  private @Nullable Value observableOfModel(
      Formula formula, Paths paths, Paths.Live live, TypeMirror held, TypeMirror wanted) {
    if (!(formula instanceof Formula.KeyPath path)
        || path.keys().size() != 2
        || !isGiven(path, Paths.MODEL)
        || types.is(live.model().type(), TypeSystem.COLLECTION)
        || types.is(live.model().type(), TypeSystem.MAP)) {
      return null;
    }
    Value member = paths.member(live.model(), path.keys().get(1));
    TypeMirror needed =
        types.type(TypeSystem.OBSERVABLE_VALUE, types.javac().getWildcardType(held, null));
    return types.javac().isSubtype(member.type(), needed)
            && types.is(paths.valueOf(member).type(), wanted)
        ? member
        : null;
  }

  /**
   * FXMLLoader would parse text as a number, or cast, and fail only when the value arrives. The
   * model's and the view's types are known, so for them that is an error now.
   */
  private boolean fitsWithoutGuessing(Value value, TypeMirror wanted) {
    TypeMirror type = value.type();
    if (types.is(type, wanted)) {
      // A generic control's type arguments are unknown, and stand as Object.
      return types.javac().isAssignable(types.boxed(type), types.boxed(wanted))
          || TypeSystem.mentions(wanted, part -> types.nameOf(part).equals(TypeSystem.OBJECT));
    }
    boolean parses =
        types.is(type, TypeSystem.STRING)
            && (types.primitiveKind(wanted) != TypeKind.NONE
                || types.is(wanted, TypeSystem.NUMBER));
    boolean converts =
        types.is(wanted, TypeSystem.STRING)
            || (types.is(type, TypeSystem.NUMBER) && types.is(wanted, TypeSystem.NUMBER));
    return converts || (!parses && !types.is(wanted, type));
  }

  /** Whether the path starts with the name, and no {@code fx:id} has taken that name. */
  private boolean isGiven(Formula.KeyPath path, String name) {
    return path.keys().get(0).equals(name) && !scope.ids().contains(name);
  }
}

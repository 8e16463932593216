package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Plan;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.Problems;
import dev.buckler.processor.layout.source.Resources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One layout class as it takes shape, shared by the layout's file and the files it includes. */
final class Assembly {
  static final String MARKUP = "dev.buckler.view.generated.Markup";
  static final String VALUES = "dev.buckler.view.generated.LayoutValues";

  final TypeSystem types;
  final Members members;
  final Calls calls;
  final Coercion coercion;
  final Resources resources;
  final Problems problems;
  final ViewClass view;
  final Steps steps = new Steps();

  /** Work that has to wait until every id is known. */
  final List<Runnable> bindings = new ArrayList<>();

  /** The lists whose items are being gathered, to be added in one call. */
  final Deque<ListFiller> openLists = new ArrayDeque<>();

  /** The binder, for uses that do not depend on its model's type. */
  final Variable bind;

  private final Variable controller;
  private final List<Plan.Accessor> ownIds = new ArrayList<>();
  private final List<Plan.Accessor> includedIds = new ArrayList<>();
  private boolean usesController;
  private @Nullable Variable givenRoot;

  Assembly(
      TypeSystem types, Members members, Resources resources, Problems problems, ViewClass view) {
    this.types = types;
    this.members = members;
    this.resources = resources;
    this.problems = problems;
    this.view = view;
    calls = new Calls(types, members);
    coercion = new Coercion(types, members, calls);
    bind = new Variable("bind", types.type("dev.buckler.view.Binder", modelType()));
    controller = new Variable("controller", view.element().asType());
  }

  /** The model's type. A private one cannot be named, and is then only known to be something. */
  private TypeMirror modelType() {
    boolean hidden =
        TypeSystem.mentions(
            view.model(),
            part ->
                part.getKind() == TypeKind.DECLARED
                    && !types.isAccessible(((DeclaredType) part).asElement()));
    return hidden ? types.javac().getWildcardType(null, null) : view.model();
  }

  /** The annotated instance. Asking for it makes it a parameter of the constructor. */
  Variable controller() {
    usesController = true;
    return controller;
  }

  /** Makes the root a parameter of the constructor. */
  Variable takeRoot(TypeMirror type) {
    givenRoot = new Variable("root", type);
    return givenRoot;
  }

  void expose(String name, Variable variable, boolean included) {
    (included ? includedIds : ownIds).add(new Plan.Accessor(name, variable));
  }

  Plan toPlan(Variable root) {
    List<Variable> parameters = new ArrayList<>(List.of(bind));
    if (usesController) {
      parameters.add(controller);
    }
    if (givenRoot != null) {
      parameters.add(givenRoot);
    }
    List<Plan.Accessor> accessors = Stream.concat(ownIds.stream(), includedIds.stream()).toList();
    return new Plan(
        view.element(), parameters, steps.list(), root, accessors, calls.throwsChecked());
  }
}

package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Plan;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.Problems;
import dev.buckler.processor.layout.source.Resources;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Resolves a view's FXML against the compiler's types, giving the plan for its layout class. */
public final class LayoutResolver {
  private LayoutResolver() {}

  /** The plan, which is only sound if no error was added to the problems. */
  public static Plan resolve(
      ProcessingEnvironment environment,
      Hierarchies hierarchies,
      TypeElement element,
      Problems problems) {
    TypeSystem types = new TypeSystem(environment, element);
    String packageName =
        environment.getElementUtils().getPackageOf(element).getQualifiedName().toString();
    ViewClass view = ViewClass.of(element, packageName, types);
    Assembly assembly =
        new Assembly(
            types,
            new Members(types, hierarchies),
            new Resources(environment, element),
            problems,
            view);

    Value root = new Sources(assembly).layout();
    assembly.bindings.forEach(Runnable::run);
    return assembly.toPlan(
        root instanceof Variable variable ? variable : assembly.steps.declare("root", root));
  }
}

package dev.buckler.processor.layout.plan;

import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;

/**
 * A layout with every name resolved and every type checked: what the generated class has to do.
 *
 * @param parameters the constructor's parameters, the binder first
 * @param accessors one for each {@code fx:id}, the layout's own before those it includes
 * @param throwsChecked whether a step calls something that declares a checked exception
 */
public record Plan(
    TypeElement view,
    List<Variable> parameters,
    List<Step> steps,
    Variable root,
    List<Accessor> accessors,
    boolean throwsChecked) {

  /** A variable that the view can ask for by name. */
  public record Accessor(String name, Variable variable) {}

  /** Visits every expression in every step. */
  public void walk(Consumer<Value> visitor) {
    steps.forEach(step -> step.values().forEach(value -> value.walk(visitor)));
  }
}

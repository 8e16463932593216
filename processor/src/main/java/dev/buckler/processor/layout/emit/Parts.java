package dev.buckler.processor.layout.emit;

import dev.buckler.processor.layout.plan.Plan;
import dev.buckler.processor.layout.plan.Step;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Cuts a large layout's steps into parts, each of which becomes a class of its own. That keeps
 * every method and constant pool within the JVM's limits.
 *
 * @param shared the variables that are used outside the part that declares them
 */
record Parts(List<List<Step>> steps, Set<Variable> shared) {
  /**
   * About 4,000 bytes of code. HotSpot never compiles a method of over 8,000, and from about 5,000
   * its first compiler runs out of registers, which keeps the method from the optimising one.
   */
  private static final int PART_SIZE = 700;

  static Parts of(Plan plan) {
    List<List<Step>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    Set<Variable> outer = new HashSet<>(plan.parameters());
    Set<Variable> local = new HashSet<>(outer);
    Set<Variable> shared = new LinkedHashSet<>();
    int size = 0;
    for (Step step : plan.steps()) {
      int stepSize = step.values().stream().mapToInt(Value::size).sum();
      if (size > 0 && size + stepSize > PART_SIZE) {
        parts.add(new ArrayList<>());
        local.clear();
        size = 0;
      }
      size += stepSize;
      parts.get(parts.size() - 1).add(step);
      for (Value value : step.values()) {
        value.walk(
            used -> {
              if (used instanceof Variable variable
                  && outer.contains(variable)
                  && !local.contains(variable)) {
                shared.add(variable);
              }
            });
      }
      if (step instanceof Step.Declare declare) {
        outer.add(declare.variable());
        local.add(declare.variable());
      }
    }
    if (parts.size() > 1) {
      shared.addAll(plan.parameters());
    }
    return new Parts(parts, shared);
  }

  boolean isSplit() {
    return steps.size() > 1;
  }
}

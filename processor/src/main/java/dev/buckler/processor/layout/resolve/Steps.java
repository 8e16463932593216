package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Step;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import java.util.ArrayList;
import java.util.List;

/** The statements of a constructor or a lambda, as they are gathered. */
final class Steps {
  private final List<Step> steps = new ArrayList<>();

  List<Step> list() {
    return steps;
  }

  void run(Value call) {
    steps.add(new Step.Run(call));
  }

  void when(Value condition, Value call) {
    steps.add(new Step.When(condition, call));
  }

  Variable declare(Variable variable, Value value) {
    steps.add(new Step.Declare(variable, value));
    return variable;
  }

  Variable declare(String wish, Value value) {
    Variable.Certainty certainty =
        value instanceof Variable variable
            ? variable.certainty()
            : value instanceof Value.New ? Variable.Certainty.EXACT : Variable.Certainty.PRESENT;
    return declare(new Variable(wish, value.type(), certainty), value);
  }
}

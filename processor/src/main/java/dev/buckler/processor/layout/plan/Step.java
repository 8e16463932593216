package dev.buckler.processor.layout.plan;

import java.util.List;

/** A Java statement. */
public sealed interface Step {
  /** The expressions that it evaluates. */
  List<Value> values();

  /** Gives a variable its one value. */
  record Declare(Variable variable, Value value) implements Step {
    @Override
    public List<Value> values() {
      return List.of(value);
    }
  }

  /** Makes a call. */
  record Run(Value call) implements Step {
    @Override
    public List<Value> values() {
      return List.of(call);
    }
  }

  /** Makes a call if a condition holds. */
  record When(Value condition, Value call) implements Step {
    @Override
    public List<Value> values() {
      return List.of(condition, call);
    }
  }
}

package dev.buckler.inject;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers services into a {@code List}, a {@code Map} by name, or an {@code Optional}. */
final class GatherNode extends Node {
  GatherNode(Key<?> key, List<Key<?>> keys, List<Node> members) {
    super(key, Lifetime.TRANSIENT, keys.toArray(NO_NEEDS), keys.size());
    members.toArray(dependencies);
  }

  @Override
  Object make(Step step) {
    if (key.rawType() == List.class) {
      return List.of(step.values);
    }
    if (key.rawType() == Optional.class) {
      return arity == 0 ? Optional.empty() : Optional.of(step.values[0]);
    }
    Map<String, Object> byName = new LinkedHashMap<>();
    for (int i = 0; i < arity; i++) {
      byName.put(needs[i].name().orElseThrow(), step.values[i]);
    }
    return Collections.unmodifiableMap(byName);
  }
}

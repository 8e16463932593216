package dev.buckler.bench.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** Measures rivals in turn, so that a slow spell of the machine falls on all of them alike. */
public final class Turns<K> {
  private final Map<K, Callable<? extends Number>> rivals = new LinkedHashMap<>();

  /** Adds a rival. Each call of {@code trial} checks its result and returns a measurement. */
  public Turns<K> add(K name, Callable<? extends Number> trial) {
    rivals.put(name, trial);
    return this;
  }

  /** Gives each rival one turn in each round, and lets another begin each time. */
  public Function<K, Figure> measure(int rounds, Unit unit) throws Exception {
    Map<K, List<Double>> values = new HashMap<>();
    var order = new ArrayList<>(rivals.entrySet());
    for (int round = 0; round < rounds; round++) {
      for (var rival : order) {
        double value = rival.getValue().call().doubleValue();
        values.computeIfAbsent(rival.getKey(), name -> new ArrayList<>()).add(value);
      }
      Collections.rotate(order, 1);
    }
    return name -> new Figure(unit, values.getOrDefault(name, List.of()));
  }
}

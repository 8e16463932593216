package dev.buckler.inject;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is registered under each key, once precedence has been applied. Fixed after the build. */
final class Registry {
  private final Recipes recipes;
  private final List<Decoration<?>> decorations;
  private final Map<Key<?>, List<Offer>> offers = new LinkedHashMap<>();
  private final Map<Class<?>, List<Key<?>>> keysByClass = new HashMap<>();
  private final List<Object> instances = new ArrayList<>();
  private int count;

  Registry(Recipes recipes, List<Decoration<?>> decorations) {
    this.recipes = recipes;
    this.decorations = List.copyOf(decorations);
  }

  void register(List<Registration<?>> registrations) {
    Map<Key<?>, Node> replacements = new HashMap<>();
    for (Registration<?> registration : registrations) {
      if (registration.rank() == Rank.REPLACEMENT) {
        replacements.put(registration.key(), registration.node(recipes));
      }
    }
    for (Registration<?> registration : registrations) {
      Key<?> key = registration.key();
      // The further types of a replaced service lead to its replacement.
      Node node = replacements.get(key);
      if (node == null) {
        node = registration.node(recipes);
      }
      if (node instanceof InstanceNode handed) {
        instances.add(handed.instance);
      }
      offer(key, node, registration.rank());
      for (Key<?> alias : registration.aliases()) {
        offer(alias.isQualified() ? alias : alias.qualifiedLike(key), node, registration.rank());
      }
    }
  }

  /** Adds the classes that register themselves, after the registrations made in code. */
  void registerGenerated(List<GeneratedRecipe> classes) {
    Map<Class<?>, Set<Key<?>>> inCode = new HashMap<>();
    for (List<Offer> group : offers.values()) {
      for (Offer offer : group) {
        if (!offer.rank.isDefault()) {
          Set<Key<?>> keys = inCode.getOrDefault(offer.node.implementation(), new HashSet<>());
          keys.add(offer.key);
          inCode.put(offer.node.implementation(), keys);
        }
      }
    }
    for (GeneratedRecipe recipe : classes) {
      registerGenerated(recipe, inCode.getOrDefault(recipe.type, Set.of()));
    }
  }

  private void registerGenerated(GeneratedRecipe recipe, Set<Key<?>> keysInCode) {
    Key<?> own = Key.of(recipe.type);
    List<Offer> rivals = winners(offers.getOrDefault(own, List.of()));
    Node node;
    if (rivals.isEmpty() || rivals.get(0).rank.isDefault()) {
      node = recipes.node(own, recipe.lifetime);
      offer(own, node, Rank.SELF_REGISTERED);
    } else {
      node = rivals.get(0).node;
    }
    for (Key<?> alias : recipe.aliases) {
      if (!keysInCode.contains(alias)) {
        offer(alias, node, Rank.SELF_REGISTERED);
      }
    }
    for (Node contribution : recipe.contributions) {
      offer(contribution.key, contribution, Rank.SELF_REGISTERED);
    }
  }

  /** A replacement or a default is always alone under its key. */
  private void offer(Key<?> key, Node node, Rank rank) {
    List<Offer> group = offers.get(key);
    if (group == null) {
      group = new ArrayList<>(1);
      offers.put(key, group);
      List<Key<?>> keys = keysByClass.get(key.rawType());
      if (keys == null) {
        keys = new ArrayList<>(1);
        keysByClass.put(key.rawType(), keys);
      }
      keys.add(key);
    } else {
      Rank held = group.get(0).rank;
      if (rank == Rank.REPLACEMENT || (held.isDefault() && rank.beats(held))) {
        group.clear();
      } else if (held == Rank.REPLACEMENT || rank.isDefault()) {
        return;
      }
    }
    group.add(new Offer(key, node, rank, count++));
  }

  /** Returns the best offers for one service: none if it is missing, several if ambiguous. */
  List<Offer> best(Key<?> key) {
    List<Offer> exact = offers.get(key);
    if (exact != null) {
      return winners(exact);
    }
    List<Offer> fitting = new ArrayList<>();
    for (Offer offer : all(key)) {
      if (offer.key.isQualifiedLike(key)) {
        fitting.add(offer);
      }
    }
    return winners(fitting);
  }

  /** Returns, in order, the offers of a type: under any qualifier, unless the key has one. */
  List<Offer> all(Key<?> key) {
    List<Offer> all = new ArrayList<>();
    for (Key<?> candidate : keysByClass.getOrDefault(key.rawType(), List.of())) {
      if (key.acceptsTypeOf(candidate) && (!key.isQualified() || key.isQualifiedLike(candidate))) {
        all.addAll(under(candidate));
      }
    }
    Collections.sort(all);
    return all;
  }

  List<Offer> under(Key<?> key) {
    return offers.getOrDefault(key, List.of());
  }

  Set<Key<?>> keys() {
    return Collections.unmodifiableSet(offers.keySet());
  }

  List<Decoration<?>> decorations() {
    return decorations;
  }

  /** Returns the objects that were registered as instances. */
  List<Object> instances() {
    return instances;
  }

  private static List<Offer> winners(List<Offer> candidates) {
    if (candidates.size() < 2) {
      return candidates;
    }
    List<Offer> winners = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    Rank best = Rank.DEFAULT;
    for (Offer offer : candidates) {
      best = offer.rank.beats(best) ? offer.rank : best;
    }
    for (Offer offer : candidates) {
      if (offer.rank == best && seen.add(offer.node)) {
        winners.add(offer);
      }
    }
    return winners;
  }
}

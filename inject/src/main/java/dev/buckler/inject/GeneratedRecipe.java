package dev.buckler.inject;

import dev.buckler.inject.generated.Catalogue;
import java.util.List;

/** One class of a catalogue, with what it registers. */
final class GeneratedRecipe extends Recipe {
  /** The id of a class that the catalogue lists but cannot construct. */
  static final int REFLECTED = -1;

  private final Catalogue catalogue;
  final int id;
  boolean onDemand;
  Key<?>[] aliases = Node.NO_NEEDS;
  List<Node> contributions = List.of();

  GeneratedRecipe(Class<?> type, Catalogue catalogue, int id) {
    super(type);
    this.catalogue = catalogue;
    this.id = id;
  }

  @Override
  Object make(Object[] values) throws Throwable {
    return catalogue.create(id, values);
  }
}

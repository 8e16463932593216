package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Adds items to a collection: in one call where that does the same, as a programmer would. */
final class ListFiller implements Target {
  /** The most items in one call or array initialiser, which keeps a statement small. */
  static final int BATCH = 100;

  private static final List<String> BATCHED_ITEMS =
      List.of("javafx.scene.Node", TypeSystem.STRING, "java.lang.Double");

  private final Assembly assembly;
  private final Value list;
  private final ExecutableElement add;
  private final TypeMirror itemType;
  private final boolean batched;
  private final List<Value> pending = new ArrayList<>();

  ListFiller(Assembly assembly, Value list) {
    this.assembly = assembly;
    this.list = list;
    TypeSystem types = assembly.types;
    add = assembly.members.methods(types.type(TypeSystem.COLLECTION), "add", 1).get(0);
    itemType = assembly.calls.parameter(list.type(), add, 0);
    batched =
        types.is(list.type(), TypeSystem.OBSERVABLE_LIST)
            && BATCHED_ITEMS.contains(
                types.nameOf(types.argument(list.type(), TypeSystem.COLLECTION, 0)));
  }

  @Override
  public boolean isList() {
    return true;
  }

  @Override
  public void accept(Value value) {
    Value item = assembly.coercion.to(value, itemType, "An item of this list");
    if (!batched || item.type().getKind() == TypeKind.NULL) {
      finish();
      assembly.steps.run(assembly.calls.call(list, add, item));
      return;
    }
    if (pending.isEmpty()) {
      assembly.openLists.push(this);
    }
    pending.add(item);
    if (pending.size() == BATCH) {
      finish();
    }
  }

  @Override
  public void finish() {
    if (!pending.isEmpty()) {
      assembly.steps.run(
          new Value.Call(
              list,
              pending.size() == 1 ? "add" : "addAll",
              List.copyOf(pending),
              assembly.types.nothing()));
      pending.clear();
      assembly.openLists.remove(this);
    }
  }

  /** An array of the items, converted. A long one is filled piece by piece. */
  static Value array(Assembly assembly, ArrayType wanted, List<Value> values) {
    Calls calls = assembly.calls;
    ArrayType type = (ArrayType) assembly.types.javac().erasure(wanted);
    List<Value> items =
        values.stream().map(it -> assembly.coercion.to(it, type.getComponentType())).toList();
    if (items.size() <= BATCH) {
      return new Value.ArrayOf(items, type);
    }
    Variable array = assembly.steps.declare("array", new Value.EmptyArray(items.size(), type));
    for (int start = 0; start < items.size(); start += BATCH) {
      List<Value> piece = items.subList(start, Math.min(items.size(), start + BATCH));
      assembly.steps.run(
          calls.knownStatic(
              assembly.types.nothing(),
              "java.lang.System",
              "arraycopy",
              new Value.ArrayOf(piece, type),
              calls.literal(0),
              array,
              calls.literal(start),
              calls.literal(piece.size())));
    }
    return array;
  }
}

package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Formula;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads a path such as {@code model.address.city}. Each link becomes a variable, which is null if
 * the link before it is. In a binding, each observable on the way is watched.
 */
final class Paths {
  static final String MODEL = "model";
  static final String CONTROLLER = "controller";

  private static final String OBSERVABLE = "javafx.beans.Observable";
  private static final List<String> PRIMITIVE_VALUES =
      List.of("Boolean", "Integer", "Long", "Float", "Double");

  /** The variables that only a binding's formula has. */
  record Live(Variable model, Variable watch) {}

  private final Scope scope;
  private final Assembly assembly;
  private final TypeSystem types;
  private final Members members;
  private final Calls calls;
  private final Steps steps;
  private final @Nullable Live live;

  Paths(Scope scope, Steps steps, @Nullable Live live) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.types = assembly.types;
    this.members = assembly.members;
    this.calls = assembly.calls;
    this.steps = steps;
    this.live = live;
  }

  /** Reads paths once, at this point in the layout's construction. */
  static Paths now(Scope scope) {
    return new Paths(scope, scope.assembly().steps, null);
  }

  Value read(Formula.KeyPath path) {
    List<String> keys = path.keys();
    Value value = start(keys.get(0));
    if (keys.size() > 1) {
      // The path may lead through a list whose items have been held back so far.
      List.copyOf(assembly.openLists).forEach(ListFiller::finish);
    }
    for (String key : keys.subList(1, keys.size())) {
      value = follow(value, key);
    }
    return value;
  }

  private Value start(String name) {
    Value value = scope.lookUp(name);
    if (value != null) {
      return value;
    }
    if (scope.ids().contains(name)) {
      throw live != null
          ? Mistake.followOn()
          : new Mistake(
              LayoutError.UNKNOWN_ID,
              Mistake.quote(name) + " is defined further down. Move it above its first use.");
    }
    return switch (name) {
      case CONTROLLER -> assembly.controller();
      case MODEL -> model();
      case "location" -> new Value.Resource(scope.file().absolute(), types.type("java.net.URL"));
      case "resources" -> scope.translations().bundle();
      default -> {
        Set<String> known = new HashSet<>(scope.ids());
        known.addAll(List.of(MODEL, CONTROLLER));
        throw new Mistake(
            LayoutError.UNKNOWN_ID,
            "Nothing has the fx:id " + Mistake.quote(name) + "." + NearMatch.hint(name, known));
      }
    };
  }

  private Value model() {
    if (live == null) {
      throw new Mistake(
          LayoutError.CANNOT_BIND,
          "The view gets its model after it is built, so bind to it: write ${model.name}, with braces.");
    }
    return live.model();
  }

  private Value follow(Value owner, String key) {
    TypeMirror type = owner.type();
    if (type.getKind() == TypeKind.ERROR) {
      throw new Mistake(LayoutError.UNKNOWN_TYPE, "The class " + type + " cannot be found.");
    }
    boolean collection = types.is(type, TypeSystem.COLLECTION) || types.is(type, TypeSystem.MAP);
    Value source = collection && types.is(type, OBSERVABLE) ? watched(owner) : owner;
    if (types.is(type, TypeSystem.LIST) && key.matches("\\d{1,9}")) {
      TypeMirror item = types.denotable(types.argument(type, TypeSystem.LIST, 0));
      return link(
          "item",
          owner,
          calls.knownStatic(
              item, Assembly.VALUES, "item", source, calls.literal(Integer.valueOf(key))));
    }
    if (types.is(type, TypeSystem.MAP)) {
      TypeMirror entry = types.denotable(types.argument(type, TypeSystem.MAP, 1));
      return link(key, owner, calls.known(entry, source, "get", calls.literal(key)));
    }
    Value member = member(source, key);
    if (!types.is(member.type(), TypeSystem.OBSERVABLE_VALUE)
        || (live == null && key.endsWith("Property"))) {
      return link(key, owner, member);
    }
    return link(key, owner, valueOf(member));
  }

  /** The property, getter, accessor or field of that name. */
  Value member(Value owner, String key) {
    TypeMirror type = owner.type();
    ExecutableElement observable = members.observable(type, key);
    ExecutableElement getter = members.getter(type, key);
    // A binding needs the observable; a single reading is plainer through the getter.
    ExecutableElement method =
        observable != null && (live != null || getter == null) ? observable : getter;
    method = method != null ? method : members.reader(type, key);
    if (method != null) {
      return calls.call(owner, method);
    }
    VariableElement field = members.field(type, key, false);
    if (field == null) {
      throw unknown(type, key);
    }
    return new Value.Field(owner, key, types.denotable(calls.typeIn(type, field)));
  }

  private Mistake unknown(TypeMirror type, String key) {
    String hint;
    if (members.all(type).getOrDefault(key, List.of()).stream()
        .anyMatch(it -> !types.isAccessible(it))) {
      hint = " It has a member of that name, but the view's package cannot see it.";
    } else if (types.nameOf(type).equals(TypeSystem.OBJECT)) {
      hint =
          " FXML has no type arguments, so what a generic control holds is only known as Object. Bind through the model.";
    } else {
      Set<String> names = new HashSet<>(members.propertyNames(type, false));
      members.names(type, false).forEach(name -> names.add(name.replaceFirst("Property$", "")));
      hint = NearMatch.hint(key, names);
    }
    return new Mistake(
        LayoutError.UNKNOWN_PATH,
        types.describeClass(type) + " has no property " + Mistake.quote(key) + "." + hint);
  }

  /** The value in an observable. A number property is asked for its own kind of number. */
  Value valueOf(Value observable) {
    for (String primitive : PRIMITIVE_VALUES) {
      if (types.is(observable.type(), "javafx.beans.value.Observable" + primitive + "Value")) {
        return calls.known(
            types.primitive(types.primitiveKind(types.type("java.lang." + primitive))),
            watched(observable),
            "get");
      }
    }
    TypeMirror type =
        types.denotable(types.argument(observable.type(), TypeSystem.OBSERVABLE_VALUE, 0));
    return calls.known(type, watched(observable), "getValue");
  }

  private Value watched(Value observable) {
    return live == null
        ? observable
        : calls.known(observable.type(), live.watch(), "on", observable);
  }

  private Value link(String wish, Value owner, Value read) {
    Value value = calls.unlessNull(owner, read, calls.literal(null));
    TypeElement element = TypeSystem.elementOf(value.type());
    TypeMirror type =
        element == null || types.isAccessible(element)
            ? value.type()
            : types.type(TypeSystem.OBJECT);
    Variable.Certainty certainty =
        type.getKind().isPrimitive() ? Variable.Certainty.PRESENT : Variable.Certainty.NULLABLE;
    return steps.declare(new Variable(wish, type, certainty), value);
  }
}

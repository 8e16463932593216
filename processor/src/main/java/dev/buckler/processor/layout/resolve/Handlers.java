package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.FormulaParser;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Connects {@code onAction="#save"} and {@code onTextChange="#changed"} to the view's methods. */
final class Handlers {
  private static final String EVENT_HANDLER = "javafx.event.EventHandler";
  private static final String INVALIDATION_LISTENER = "javafx.beans.InvalidationListener";
  private static final String CHANGE = "Change";

  private final Scope scope;
  private final Assembly assembly;
  private final TypeSystem types;
  private final Members members;
  private final Calls calls;

  Handlers(Scope scope) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.types = assembly.types;
    this.members = assembly.members;
    this.calls = assembly.calls;
  }

  /** A property such as {@code online} is no handler, though FXMLLoader takes it for one. */
  static boolean isHandler(Attribute attribute) {
    String name = attribute.name();
    return name.startsWith("on")
        && name.length() > 2
        && Character.isUpperCase(name.charAt(2))
        && !name.contains(".")
        && !name.contains(":");
  }

  static Mistake scriptRefused() {
    return new Mistake(
        LayoutError.SCRIPT,
        "Scripts are not compiled. Move the code into a method of the view and name it, as in onAction=\"#save\","
            + " or bind a command with bind.with(control).click(...).");
  }

  void attach(Variable object, Attribute attribute) {
    String name = attribute.name();
    if (AttributeValues.isBinding(attribute)) {
      throw new Mistake(
          LayoutError.CANNOT_BIND,
          "A handler cannot be an expression. Name a method, as in \"#save\", or bind a command with bind.with(control).click(...).");
    }
    if (name.equals("on" + CHANGE) && listenToCollection(object, attribute)) {
      return;
    }
    if (name.endsWith(CHANGE) && members.findProperty(object.type(), name) == null) {
      listenToProperty(object, attribute);
      return;
    }
    ExecutableElement setter = members.property(object.type(), name).setter();
    TypeMirror type = setter == null ? null : calls.parameter(object.type(), setter, 0);
    if (setter == null
        || type == null
        || (attribute.value().startsWith("#") && !types.nameOf(type).equals(EVENT_HANDLER))) {
      throw new Mistake(
          LayoutError.WRONG_TYPE,
          types.describeClass(object.type())
              + "."
              + name
              + " takes no EventHandler. Set it in code.");
    }
    Value handler = variable(attribute, List.of(type));
    if (handler == null) {
      Variable event = new Variable("event", eventType(type));
      handler = lambda(attribute, type, List.of(event), List.of(List.of(event)));
    }
    assembly.steps.run(calls.call(object, setter, handler));
  }

  private TypeMirror eventType(TypeMirror handler) {
    TypeMirror argument = types.argument(handler, EVENT_HANDLER, 0);
    TypeMirror event =
        argument instanceof WildcardType wildcard && wildcard.getSuperBound() != null
            ? wildcard.getSuperBound()
            : types.denotable(argument);
    return types.is(event, "javafx.event.Event") ? event : types.type("javafx.event.Event");
  }

  private boolean listenToCollection(Variable collection, Attribute attribute) {
    for (String kind : List.of("List", "Set", "Map")) {
      String observable = "javafx.collections.Observable" + kind;
      if (types.is(collection.type(), observable)) {
        TypeMirror[] items =
            IntStream.range(0, kind.equals("Map") ? 2 : 1)
                .mapToObj(i -> types.denotable(types.argument(collection.type(), observable, i)))
                .toArray(TypeMirror[]::new);
        TypeMirror[] changed =
            Stream.of(items)
                .map(item -> types.javac().getWildcardType(item, null))
                .toArray(TypeMirror[]::new);
        String listener = "javafx.collections." + kind + "ChangeListener";
        Variable change = new Variable("change", types.type(listener + ".Change", changed));
        listen(
            collection,
            attribute,
            types.type(listener, items),
            List.of(change),
            List.of(List.of(change)));
        return true;
      }
    }
    return false;
  }

  private void listenToProperty(Variable object, Attribute attribute) {
    String written = attribute.name();
    String name =
        Members.decapitalize(written.substring(2, Math.max(2, written.length() - CHANGE.length())));
    ExecutableElement accessor = members.observable(object.type(), name);
    if (accessor == null) {
      List<String> listeners =
          members.propertyNames(object.type(), false).stream()
              .map(it -> "on" + Members.capitalize(it) + CHANGE)
              .toList();
      throw members.noSuchProperty(object.type(), written, listeners);
    }
    Value property = calls.call(object, accessor);
    TypeMirror value =
        types.denotable(types.argument(property.type(), TypeSystem.OBSERVABLE_VALUE, 0));
    List<Variable> parameters =
        List.of(
            new Variable(
                "observable",
                types.type(
                    TypeSystem.OBSERVABLE_VALUE, types.javac().getWildcardType(value, null))),
            new Variable("oldValue", value),
            new Variable("newValue", value));
    // A method that takes an event still works, as it has since JavaFX 2.
    TypeElement event = types.element("javafx.event.Event");
    Value legacy =
        new Value.New(
            event.asType(),
            List.of(
                object,
                calls.literal(null),
                new Value.Constant(event, "ANY", types.type("javafx.event.EventType"))));
    listen(
        property,
        attribute,
        types.type("javafx.beans.value.ChangeListener", value),
        parameters,
        List.of(parameters, List.of(legacy)));
  }

  private void listen(
      Value observable,
      Attribute attribute,
      TypeMirror type,
      List<Variable> parameters,
      List<List<? extends Value>> offers) {
    Value given = variable(attribute, List.of(type, types.type(INVALIDATION_LISTENER)));
    TypeMirror declared =
        given == null || types.is(given.type(), type) ? type : types.type(INVALIDATION_LISTENER);
    Variable listener =
        assembly.steps.declare(
            new Variable("listener", declared),
            given == null
                ? lambda(attribute, type, parameters, offers)
                : calls.fit(given, declared));
    assembly.steps.run(calls.known(types.nothing(), observable, "addListener", listener));
    Value remove = calls.known(types.nothing(), observable, "removeListener", listener);
    assembly.steps.run(
        calls.known(
            types.nothing(),
            assembly.bind,
            "onClose",
            new Value.Lambda(List.of(), List.of(), remove, types.type("java.lang.Runnable"))));
  }

  /** The listener that {@code $name} stands for, or null if the attribute names a method. */
  private @Nullable Value variable(Attribute attribute, List<TypeMirror> accepted) {
    String text = attribute.value();
    if (text.startsWith("#")) {
      return null;
    }
    if (!text.startsWith("$")) {
      throw scriptRefused();
    }
    Value value = Paths.now(scope).read(FormulaParser.parsePath(text.substring(1)));
    if (accepted.stream().noneMatch(type -> types.is(value.type(), type))) {
      throw assembly.coercion.mismatch(value, accepted.get(0), attribute.name());
    }
    return value;
  }

  /** A lambda that calls the view's method with the first offer of arguments that it can take. */
  private Value lambda(
      Attribute attribute,
      TypeMirror type,
      List<Variable> parameters,
      List<List<? extends Value>> offers) {
    Value call = calls.mayThrow(() -> call(attribute.value().substring(1), offers));
    Value guarded =
        calls.knownStatic(
            types.nothing(),
            Assembly.MARKUP,
            "handle",
            assembly.bind,
            calls.literal(attribute.value() + " at " + attribute.at()),
            new Value.Lambda(List.of(), List.of(), call, types.type(Assembly.MARKUP + ".Action")));
    return new Value.Lambda(parameters, List.of(), guarded, type);
  }

  private Value call(String name, List<List<? extends Value>> offers) {
    Variable controller = assembly.controller();
    TypeMirror view = controller.type();
    List<ExecutableElement> named =
        ElementFilter.methodsIn(members.all(view).getOrDefault(name, List.of()));
    if (named.isEmpty()) {
      throw new Mistake(
          LayoutError.UNKNOWN_HANDLER,
          types.describeClass(view)
              + " has no method "
              + Mistake.quote(name)
              + "."
              + NearMatch.hint(name, members.all(view).keySet()));
    }
    for (List<? extends Value> offer :
        Stream.concat(offers.stream(), Stream.of(List.<Value>of())).toList()) {
      for (ExecutableElement method : named) {
        if (takes(method, offer)) {
          if (!types.isAccessible(method)) {
            throw new Mistake(
                LayoutError.HANDLER_DOES_NOT_FIT,
                "The layout cannot call %s.%s without reflection. Make it visible in its package: remove private."
                    .formatted(types.describeClass(view), name));
          }
          Value[] arguments = offer.toArray(Value[]::new);
          return method.getModifiers().contains(Modifier.STATIC)
              ? calls.callStatic(assembly.view.element(), method, arguments)
              : calls.call(controller, method, arguments);
        }
      }
    }
    String wanted =
        offers.get(0).stream()
            .map(it -> TypeSystem.describe(it.type()))
            .collect(Collectors.joining(", "));
    throw new Mistake(
        LayoutError.HANDLER_DOES_NOT_FIT,
        "%s.%s must take (%s) or nothing.".formatted(types.describeClass(view), name, wanted));
  }

  private boolean takes(ExecutableElement method, List<? extends Value> arguments) {
    if (method.getParameters().size() != arguments.size()) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      TypeMirror given = arguments.get(i).type();
      TypeMirror wanted = calls.parameter(assembly.view.element().asType(), method, i);
      // A generic control's values are only known as Object, and a number property's as Number.
      boolean vague = List.of(TypeSystem.OBJECT, TypeSystem.NUMBER).contains(types.nameOf(given));
      if (!types.is(given, wanted) && !(vague && types.is(wanted, given))) {
        return false;
      }
    }
    return true;
  }
}

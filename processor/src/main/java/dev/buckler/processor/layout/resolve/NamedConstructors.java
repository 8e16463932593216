package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Chooses among constructors with {@code @NamedArg} parameters as FXMLLoader does. */
final class NamedConstructors {
  private static final String NAMED_ARG = "javafx.beans.NamedArg";

  private final Assembly assembly;
  private final TypeSystem types;
  private final Calls calls;
  private final PropertyResolver properties;
  private final Arguments arguments;
  private final Map<String, Arguments.Given> given;
  private final TypeElement element;
  private final TypeMirror type;
  private final List<ExecutableElement> constructors;

  NamedConstructors(
      Assembly assembly, PropertyResolver properties, Arguments arguments, TypeElement element) {
    this.assembly = assembly;
    this.types = assembly.types;
    this.calls = assembly.calls;
    this.properties = properties;
    this.arguments = arguments;
    this.given = arguments.all();
    this.element = element;
    type = types.instantiate(element);
    constructors =
        assembly.members.constructors(element).stream()
            .filter(it -> names(it).size() == it.getParameters().size())
            .sorted(this::compare)
            .toList();
  }

  static boolean exist(TypeElement type, Members members) {
    return !type.getModifiers().contains(Modifier.ABSTRACT)
        && members.constructors(type).stream().anyMatch(it -> !names(it).isEmpty());
  }

  private static List<String> names(ExecutableElement constructor) {
    List<String> names = new ArrayList<>();
    for (VariableElement parameter : constructor.getParameters()) {
      String name = Members.annotationValue(parameter, NAMED_ARG, "value");
      if (name != null) {
        names.add(name);
      }
    }
    return names;
  }

  /** By the names of the parameters' classes, but with int before double. */
  private int compare(ExecutableElement one, ExecutableElement other) {
    for (int i = 0; i < Math.min(one.getParameters().size(), other.getParameters().size()); i++) {
      String a = types.javac().erasure(Members.parameter(one, i)).toString();
      String b = types.javac().erasure(Members.parameter(other, i)).toString();
      if (!a.equals(b)) {
        return List.of(a, b).containsAll(List.of("int", "double"))
            ? b.compareTo(a)
            : a.compareTo(b);
      }
    }
    return one.getParameters().size() - other.getParameters().size();
  }

  Value build() {
    boolean complete = dropUnknownProperties() && !arguments.isIncomplete();
    List<ExecutableElement> candidates = candidates();
    for (ExecutableElement constructor : candidates) {
      if (misfits(constructor).isEmpty()) {
        return create(constructor);
      }
    }
    if (!candidates.isEmpty()) {
      ExecutableElement closest =
          Collections.min(candidates, Comparator.comparingInt(it -> misfits(it).size()));
      for (int index : misfits(closest)) {
        Arguments.Given bad = given.get(names(closest).get(index));
        assembly.problems.attempt(
            bad == null ? null : bad.at(),
            () ->
                assembly.coercion.to(
                    single(closest, index),
                    calls.parameter(type, closest, index),
                    subject(names(closest).get(index))));
      }
      throw Mistake.followOn();
    }
    throw complete ? noConstructor() : Mistake.followOn();
  }

  private Mistake noConstructor() {
    String offered =
        constructors.stream()
            .map(it -> "(" + String.join(", ", names(it)) + ")")
            .distinct()
            .collect(Collectors.joining(", "));
    return new Mistake(
        LayoutError.CANNOT_CREATE,
        "No constructor of %s takes %s together. Its constructors take %s."
            .formatted(
                element.getSimpleName(),
                String.join(", ", new TreeSet<>(given.keySet())),
                offered));
  }

  /** Reports what neither a constructor nor a setter takes, and returns true if there is none. */
  private boolean dropUnknownProperties() {
    List<String> parameters = constructors.stream().flatMap(it -> names(it).stream()).toList();
    List<String> unknown =
        given.keySet().stream().filter(it -> !parameters.contains(it) && !isSettable(it)).toList();
    for (String name : unknown) {
      assembly.problems.attempt(
          Objects.requireNonNull(given.remove(name)).at(),
          () -> {
            throw assembly.members.getter(type, name) == null
                ? assembly.members.noSuchProperty(type, name, parameters)
                : new Mistake(
                    LayoutError.READ_ONLY,
                    "The property "
                        + Mistake.quote(name)
                        + " of "
                        + element.getSimpleName()
                        + " is read-only.");
          });
    }
    return unknown.isEmpty();
  }

  /** Exact matches; then no arguments, if setters will do; then those that guess the least. */
  private List<ExecutableElement> candidates() {
    List<String> immutable = given.keySet().stream().filter(name -> !isSettable(name)).toList();
    List<ExecutableElement> possible =
        constructors.stream().filter(it -> names(it).containsAll(immutable)).toList();
    Comparator<ExecutableElement> byFit =
        Comparator.<ExecutableElement>comparingLong(
                it -> names(it).stream().filter(name -> !given.containsKey(name)).count())
            .thenComparingLong(
                it -> given.keySet().stream().filter(name -> !names(it).contains(name)).count());
    List<ExecutableElement> named =
        possible.stream().filter(it -> !it.getParameters().isEmpty()).toList();

    Set<ExecutableElement> candidates = new LinkedHashSet<>();
    named.stream()
        .filter(it -> Set.copyOf(names(it)).equals(given.keySet()))
        .forEach(candidates::add);
    possible.stream().filter(it -> it.getParameters().isEmpty()).forEach(candidates::add);
    named.stream()
        .filter(it -> byFit.compare(it, Collections.min(named, byFit)) == 0)
        .forEach(candidates::add);
    return List.copyOf(candidates);
  }

  /** The indexes of the parameters that cannot take what is given for them. */
  private List<Integer> misfits(ExecutableElement constructor) {
    return IntStream.range(0, constructor.getParameters().size())
        .filter(i -> !fits(constructor, i))
        .boxed()
        .toList();
  }

  private boolean fits(ExecutableElement constructor, int index) {
    TypeMirror wanted = calls.parameter(type, constructor, index);
    Arguments.Given value = given.get(names(constructor).get(index));
    return (value != null && takesAll(value, wanted))
        || assembly.coercion.convert(single(constructor, index), wanted) != null;
  }

  private Value single(ExecutableElement constructor, int index) {
    Arguments.Given value = given.get(names(constructor).get(index));
    if (value != null && value.first().type().getKind() != TypeKind.NULL) {
      return value.first();
    }
    String fallback =
        Members.annotationValue(constructor.getParameters().get(index), NAMED_ARG, "defaultValue");
    return fallback == null || fallback.isEmpty()
        ? assembly.coercion.zero(Members.parameter(constructor, index))
        : calls.literal(fallback);
  }

  /** Whether a property element's content becomes a list or an array, not just its first value. */
  private boolean takesAll(Arguments.Given value, TypeMirror wanted) {
    if (value.attribute() != null) {
      return false;
    }
    return wanted instanceof ArrayType array
        ? value.values().stream()
            .allMatch(it -> assembly.coercion.convert(it, array.getComponentType()) != null)
        : types.is(types.type("java.util.ArrayList"), wanted);
  }

  private Value all(Arguments.Given value, TypeMirror wanted) {
    if (wanted instanceof ArrayType array) {
      return ListFiller.array(assembly, array, value.values());
    }
    TypeMirror item = types.denotable(types.argument(wanted, "java.lang.Iterable", 0));
    Variable list =
        assembly.steps.declare(
            "list", new Value.New(types.type("java.util.ArrayList", item), List.of()));
    ListFiller filler = new ListFiller(assembly, list);
    value.values().forEach(it -> assembly.problems.attempt(value.at(), () -> filler.accept(it)));
    return list;
  }

  private Value create(ExecutableElement constructor) {
    List<String> names = names(constructor);
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      TypeMirror wanted = calls.parameter(type, constructor, i);
      Arguments.Given value = given.get(names.get(i));
      boolean whole = value != null && takesAll(value, wanted);
      if (value != null && !whole) {
        warnIfSeveral(names.get(i), value);
      }
      values.add(
          value != null && whole
              ? all(value, wanted)
              : assembly.coercion.to(single(constructor, i), wanted));
    }
    Value created = calls.construct(type, constructor, values);

    Map<String, Arguments.Given> remaining = new LinkedHashMap<>(given);
    remaining
        .entrySet()
        .removeIf(
            it ->
                names.contains(it.getKey())
                    && !(it.getValue().first() instanceof Value.Translated
                        && isSettable(it.getKey())));
    if (remaining.isEmpty()) {
      return created;
    }
    Variable object = assembly.steps.declare(arguments.wish(type), created);
    remaining.forEach(
        (name, value) -> assembly.problems.attempt(value.at(), () -> set(object, name, value)));
    return object;
  }

  private void set(Variable object, String name, Arguments.Given value) {
    ExecutableElement setter = setter(name);
    ExecutableElement collection = collectionGetter(name);
    if (setter != null) {
      TypeMirror wanted = calls.parameter(type, setter, 0);
      if (takesAll(value, wanted)) {
        properties.set(object, name, setter, all(value, wanted));
        return;
      }
      if (collection == null || types.is(value.first().type(), wanted)) {
        warnIfSeveral(name, value);
        properties.set(object, name, setter, value.first());
        return;
      }
    }
    Value target = calls.call(object, Objects.requireNonNull(collection));
    boolean whole = takesAll(value, target.type());
    if (!whole) {
      warnIfSeveral(name, value);
    }
    if (!whole && types.is(value.first().type(), TypeSystem.COLLECTION)) {
      Value items = new Value.Cast(value.first(), types.type(TypeSystem.COLLECTION));
      assembly.steps.run(calls.known(types.nothing(), target, "addAll", items));
      return;
    }
    ListFiller filler = new ListFiller(assembly, target);
    (whole ? value.values() : List.of(value.first())).forEach(filler::accept);
    filler.finish();
  }

  private void warnIfSeveral(String name, Arguments.Given value) {
    if (value.values().size() > 1) {
      assembly.problems.add(
          LayoutError.VALUES_IGNORED,
          value.at(),
          ("%s gets only the first of these values, as in FXMLLoader, because the class has @NamedArg constructors."
                  + " For a list, put them inside <FXCollections fx:factory=\"observableArrayList\">.")
              .formatted(subject(name)));
    }
  }

  private String subject(String name) {
    return element.getSimpleName() + "." + name;
  }

  private boolean isSettable(String name) {
    return setter(name) != null || collectionGetter(name) != null;
  }

  private @Nullable ExecutableElement setter(String name) {
    Members.Property property = assembly.members.findProperty(type, name);
    return property != null && property.setter() != null
        ? property.setter()
        : assembly.members.methods(type, "set" + Members.capitalize(name), 1).stream()
            .findFirst()
            .orElse(null);
  }

  private @Nullable ExecutableElement collectionGetter(String name) {
    ExecutableElement getter = assembly.members.getter(type, name);
    return getter != null && types.is(getter.getReturnType(), TypeSystem.COLLECTION)
        ? getter
        : null;
  }
}

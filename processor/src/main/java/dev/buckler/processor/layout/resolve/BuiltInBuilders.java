package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The classes that FXMLLoader creates in a way of their own. */
final class BuiltInBuilders {
  private static final String FONT = "javafx.scene.text.Font";
  private static final String IMAGE = "javafx.scene.image.Image";
  private static final String SCENE = "javafx.scene.Scene";
  private static final String MESH = "javafx.scene.shape.TriangleMesh";
  private static final String LOCATION = "java.net.URL";

  private static final Map<String, List<String>> PROPERTIES =
      Map.of(
          FONT, List.of("name", "size", "style", "url"),
          IMAGE,
              List.of(
                  "url",
                  "requestedWidth",
                  "requestedHeight",
                  "preserveRatio",
                  "smooth",
                  "backgroundLoading"),
          SCENE, List.of("root", "width", "height", "fill", "stylesheets"),
          MESH,
              List.of(
                  "points", "texCoords", "faces", "faceSmoothingGroups", "normals", "vertexFormat"),
          LOCATION, List.of("value"));

  /** The one-word names that {@code FontWeight.findByName} knows. */
  private static final Map<String, String> WEIGHTS =
      Map.of(
          "thin", "THIN", "light", "LIGHT", "normal", "NORMAL", "regular", "NORMAL", "medium",
          "MEDIUM", "bold", "BOLD", "black", "BLACK", "heavy", "BLACK");

  private static final Pattern NUMBER_SEPARATOR = Pattern.compile("[,\\s]+");

  private final Assembly assembly;
  private final TypeSystem types;
  private final Calls calls;
  private final Arguments arguments;
  private final TypeMirror type;
  private final Map<String, Arguments.Given> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  BuiltInBuilders(Assembly assembly, Arguments arguments, TypeElement element) {
    this.assembly = assembly;
    this.types = assembly.types;
    this.calls = assembly.calls;
    this.arguments = arguments;
    type = element.asType();
    given.putAll(arguments.all());
  }

  static boolean builds(TypeElement type) {
    return PROPERTIES.containsKey(type.getQualifiedName().toString());
  }

  Value build() {
    String name = types.nameOf(type);
    if (!allKnown(PROPERTIES.getOrDefault(name, List.of())) || arguments.isIncomplete()) {
      throw Mistake.followOn();
    }
    return switch (name) {
      case FONT -> font();
      case IMAGE -> image();
      case SCENE -> scene();
      case MESH -> mesh();
      default -> url(required("value"));
    };
  }

  private boolean allKnown(List<String> known) {
    boolean allKnown = true;
    for (var entry : given.entrySet()) {
      String name = entry.getKey();
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        allKnown = false;
        String near = NearMatch.hint(name, known);
        assembly.problems.add(
            LayoutError.UNKNOWN_PROPERTY,
            entry.getValue().at(),
            TypeSystem.describe(type)
                + " has no property "
                + Mistake.quote(name)
                + " in FXML."
                + (near.isEmpty() ? " It takes " + String.join(", ", known) + "." : near));
      }
    }
    return allKnown;
  }

  private Value required(String name) {
    Arguments.Given value = given.get(name);
    if (value == null || value.first().type().getKind() == TypeKind.NULL) {
      throw new Mistake(
          LayoutError.CANNOT_CREATE, TypeSystem.describe(type) + " needs a " + name + ".");
    }
    return value.first();
  }

  private Value optional(String name, TypeMirror wanted, Value fallback) {
    Arguments.Given value = given.get(name);
    Value converted =
        value == null
            ? null
            : assembly.problems.resultOf(
                value.at(),
                () ->
                    assembly.coercion.to(
                        value.first(), wanted, TypeSystem.describe(type) + "." + name));
    return converted == null ? fallback : converted;
  }

  private Value optional(String name, Object fallback) {
    Value value = calls.literal(fallback);
    Value chosen = optional(name, value.type(), value);
    return chosen.type().getKind() == TypeKind.NULL ? value : chosen;
  }

  private String constantText(String name) {
    if (optional(name, "") instanceof Value.Literal literal) {
      return Objects.toString(literal.value(), "");
    }
    throw new Mistake(
        LayoutError.WRONG_TYPE, TypeSystem.describe(type) + "." + name + " must be plain text.");
  }

  private Value image() {
    required("url");
    return new Value.New(
        type,
        List.of(
            optional("url", ""),
            optional("requestedWidth", 0.0),
            optional("requestedHeight", 0.0),
            optional("preserveRatio", false),
            optional("smooth", false),
            optional("backgroundLoading", false)));
  }

  private Value font() {
    Value size = optional("size", 12.0);
    Value name = optional("name", types.type(TypeSystem.STRING), calls.literal(null));
    boolean nameIsUrl = given.containsKey("name") && types.is(required("name").type(), LOCATION);
    if (nameIsUrl || given.containsKey("url")) {
      return calls.knownStatic(
          type, FONT, "loadFont", nameIsUrl ? name : optional("url", ""), size);
    }
    String weight = null;
    String posture = null;
    for (String word : constantText("style").toLowerCase(Locale.ROOT).split(" ", -1)) {
      if (weight == null && WEIGHTS.containsKey(word)) {
        weight = WEIGHTS.get(word);
      } else if (word.equals("italic") || word.equals("regular")) {
        posture = word.toUpperCase(Locale.ROOT);
      }
    }
    if (weight == null && posture == null) {
      return new Value.New(type, given.containsKey("name") ? List.of(name, size) : List.of(size));
    }
    return calls.knownStatic(
        type,
        FONT,
        "font",
        name,
        constant("javafx.scene.text.FontWeight", Objects.toString(weight, "NORMAL")),
        constant("javafx.scene.text.FontPosture", Objects.toString(posture, "REGULAR")),
        size);
  }

  private Value url(Value value) {
    Value url = assembly.coercion.convert(value, type);
    if (url != null) {
      return url;
    }
    if (value instanceof Value.Literal literal && literal.value() instanceof String text) {
      if (text.startsWith("/")) {
        return new Value.Resource(text, type);
      }
      if (!text.contains(":")) {
        throw new Mistake(
            LayoutError.WRONG_TYPE,
            Mistake.quote(text)
                + " is not a URL. For a file beside the layout, write "
                + Mistake.quote("@" + text)
                + ".");
      }
    }
    return calls.knownStatic(type, Assembly.MARKUP, "url", optional("value", ""));
  }

  private Value scene() {
    required("root");
    Value root = optional("root", types.type("javafx.scene.Parent"), calls.literal(null));
    Value fill = optional("fill", types.type(Colors.PAINT), constant(Colors.COLOR, "WHITE"));
    Variable scene =
        assembly.steps.declare(
            arguments.wish(type),
            new Value.New(
                type, List.of(root, optional("width", -1.0), optional("height", -1.0), fill)));
    Arguments.Given sheets = given.get("stylesheets");
    if (sheets != null) {
      TypeMirror list = types.type(TypeSystem.OBSERVABLE_LIST, types.type(TypeSystem.STRING));
      ListFiller filler = new ListFiller(assembly, calls.known(list, scene, "getStylesheets"));
      arguments.items(sheets).forEach(filler::accept);
      filler.finish();
    }
    return scene;
  }

  private Value mesh() {
    Variable mesh = assembly.steps.declare(arguments.wish(type), new Value.New(type, List.of()));
    given.forEach(
        (name, value) -> assembly.problems.attempt(value.at(), () -> fillMesh(mesh, name, value)));
    return mesh;
  }

  private void fillMesh(Variable mesh, String written, Arguments.Given value) {
    String name =
        PROPERTIES.getOrDefault(MESH, List.of()).stream()
            .filter(written::equalsIgnoreCase)
            .findFirst()
            .orElseThrow();
    if (name.equals("vertexFormat")) {
      String format = "javafx.scene.shape.VertexFormat";
      String text =
          value.first() instanceof Value.Literal ? constantText(name).toUpperCase(Locale.ROOT) : "";
      Value chosen =
          assembly.members.field(types.type(format), text, true) != null
              ? constant(format, text)
              : assembly.coercion.to(
                  value.first(), types.type(format), "TriangleMesh.vertexFormat");
      assembly.steps.run(calls.known(types.nothing(), mesh, "setVertexFormat", chosen));
      return;
    }
    TypeMirror item = types.primitive(name.startsWith("face") ? TypeKind.INT : TypeKind.FLOAT);
    List<Value> numbers =
        NUMBER_SEPARATOR
            .splitAsStream(constantText(name))
            .filter(number -> !number.isEmpty())
            .map(number -> assembly.coercion.to(calls.literal(number), item, "Each of the " + name))
            .toList();
    Value array = calls.call(mesh, Objects.requireNonNull(assembly.members.getter(type, name)));
    for (int start = 0; start < numbers.size(); start += ListFiller.BATCH) {
      List<Value> piece =
          numbers.subList(start, Math.min(numbers.size(), start + ListFiller.BATCH));
      assembly.steps.run(new Value.Call(array, "addAll", piece, types.nothing()));
    }
  }

  private Value constant(String owner, String name) {
    return new Value.Constant(types.element(owner), name, types.type(owner));
  }
}

package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Document;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the class that a name in the markup stands for. */
final class Imports {
  /** Where to look for a class whose import was forgotten. */
  private static final List<String> USUAL_PACKAGES =
      List.of(
          "javafx.scene.control",
          "javafx.scene.layout",
          "javafx.geometry",
          "javafx.scene",
          "javafx.scene.text",
          "javafx.scene.image",
          "javafx.scene.shape",
          "javafx.scene.paint",
          "javafx.scene.effect",
          "javafx.scene.chart",
          "javafx.collections",
          "java.lang",
          "java.net",
          "java.util");

  private final TypeSystem types;
  private final Map<String, TypeElement> classes = new HashMap<>();
  private final List<String> packages = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();

  Imports(TypeSystem types, Problems problems, List<Document.Import> imports) {
    this.types = types;
    for (Document.Import entry : imports) {
      problems.attempt(entry.at(), () -> add(entry.name().replace('$', '.')));
    }
  }

  private void add(String name) {
    if (name.endsWith(".*")) {
      packages.add(name.substring(0, name.length() - 2));
      return;
    }
    String inPackage = name.substring(packageLength(name));
    TypeElement type = types.find(name);
    if (type == null) {
      // Uses of the misspelt name, and of the name that was meant, follow from this mistake.
      reported.add(inPackage);
      NearMatch.closest(inPackage, types.classesIn(packageOf(name))).ifPresent(reported::add);
      throw unknownQualified(name);
    }
    classes.put(inPackage, type);
  }

  TypeElement resolve(String name) {
    TypeElement type = find(name);
    if (type == null) {
      if (!reported.add(name)) {
        throw Mistake.followOn();
      }
      throw packageLength(name) > 0 ? unknownQualified(name) : unknown(name);
    }
    if (!types.isAccessible(type)) {
      throw new Mistake(
          LayoutError.CANNOT_CREATE, type + " is not visible to the view. Make it public.");
    }
    return type;
  }

  private @Nullable TypeElement find(String name) {
    if (packageLength(name) > 0) {
      return types.find(name);
    }
    TypeElement type = classes.get(name);
    for (int i = 0; type == null && i < packages.size(); i++) {
      type = types.find(packages.get(i) + "." + name);
    }
    int dot = name.indexOf('.');
    TypeElement outer = type == null && dot > 0 ? classes.get(name.substring(0, dot)) : null;
    return outer == null ? type : types.find(outer.getQualifiedName() + name.substring(dot));
  }

  private Mistake unknown(String name) {
    String cause = "No class " + Mistake.quote(name) + " is imported.";
    for (String usual : USUAL_PACKAGES) {
      if (types.find(usual + "." + name) != null) {
        return new Mistake(
            LayoutError.UNKNOWN_TYPE, cause + " Add <?import " + usual + "." + name + "?>.");
      }
    }
    Set<String> known = new HashSet<>(classes.keySet());
    Stream.concat(packages.stream(), USUAL_PACKAGES.stream().limit(2))
        .map(types::classesIn)
        .forEach(known::addAll);
    return new Mistake(LayoutError.UNKNOWN_TYPE, cause + NearMatch.hint(name, known));
  }

  private Mistake unknownQualified(String name) {
    String hint =
        NearMatch.hint(name.substring(packageLength(name)), types.classesIn(packageOf(name)));
    return new Mistake(
        LayoutError.UNKNOWN_TYPE,
        "There is no class "
            + Mistake.quote(name)
            + "."
            + (hint.isEmpty()
                ? " Is its library a dependency, and required by your module?"
                : hint));
  }

  private static String packageOf(String name) {
    return name.substring(0, Math.max(0, packageLength(name) - 1));
  }

  /** As in FXMLLoader, a package is the leading names that start in lower case. */
  private static int packageLength(String name) {
    int start = 0;
    while (name.indexOf('.', start) > 0 && Character.isLowerCase(name.charAt(start))) {
      start = name.indexOf('.', start) + 1;
    }
    return start;
  }
}

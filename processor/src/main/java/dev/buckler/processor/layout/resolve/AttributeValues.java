package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Formula;
import dev.buckler.processor.layout.parse.FormulaParser;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.problem.Position;
import dev.buckler.processor.layout.source.ResourcePath;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.type.TypeMirror;

/** Reads an attribute's text: a plain value, a location, a key or a variable. */
final class AttributeValues {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");
  private static final Pattern ESCAPED = Pattern.compile("\\\\([\\\\@%$]|#\\{)|@@|%%|\\$\\$");

  private final Scope scope;
  private final Assembly assembly;
  private final Calls calls;

  AttributeValues(Scope scope) {
    this.scope = scope;
    this.assembly = scope.assembly();
    this.calls = assembly.calls;
  }

  static boolean isBinding(Attribute attribute) {
    return attribute.value().startsWith("${") && attribute.value().endsWith("}");
  }

  Value one(Attribute attribute) {
    if (attribute.value().startsWith("#{")) {
      throw new Mistake(
          LayoutError.CANNOT_BIND,
          "FXML has no two-way binding. Use bind.with(control).twoWay(...) in the view.");
    }
    return resolve(attribute.value(), attribute.at());
  }

  /** The items of a list or an array, which commas separate. */
  List<Value> list(Attribute attribute) {
    List<String> items = new ArrayList<>(List.of(attribute.value().split(",", -1)));
    while (!items.isEmpty() && items.get(items.size() - 1).isEmpty()) {
      items.remove(items.size() - 1);
    }
    return items.stream().map(item -> resolve(item.trim(), attribute.at())).toList();
  }

  private Value resolve(String text, Position at) {
    if (ESCAPED.matcher(text).lookingAt()) {
      return calls.literal(text.substring(1));
    }
    if (text.isEmpty() || "\\@%$".indexOf(text.charAt(0)) < 0) {
      return calls.literal(text);
    }
    char prefix = text.charAt(0);
    String rest = text.substring(1);
    boolean noName =
        prefix == '$'
            && !rest.isEmpty()
            && !Character.isJavaIdentifierStart(rest.charAt(0))
            && "[{".indexOf(rest.charAt(0)) < 0;
    if (prefix == '\\' || rest.isEmpty() || noName) {
      throw new Mistake(
          LayoutError.BAD_PREFIX,
          "%s starts with %s, which has a meaning in FXML. For the text itself, write %s."
              .formatted(Mistake.quote(text), prefix, Mistake.quote("\\" + text)));
    }
    return switch (prefix) {
      case '@' -> location(rest, at);
      case '%' -> scope.translations().text(rest, at);
      default -> variable(rest, at);
    };
  }

  private Value location(String url, Position at) {
    if (SCHEME.matcher(url).lookingAt()) {
      return calls.literal(url);
    }
    int end = 0;
    while (end < url.length() && "?#".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    ResourcePath path = scope.file().resolveUrl(url.substring(0, end).trim());
    if (!assembly.resources.exists(path)) {
      assembly.problems.add(
          LayoutError.MISSING_RESOURCE,
          at,
          "Cannot find "
              + path
              + "."
              + NearMatch.hint(path.fileName(), assembly.resources.namesBeside(path)));
    }
    TypeMirror string = assembly.types.type(TypeSystem.STRING);
    Value text =
        calls.known(
            string,
            new Value.Resource(path.absolute(), assembly.types.type("java.net.URL")),
            "toString");
    return end == url.length()
        ? text
        : calls.known(string, text, "concat", calls.literal(url.substring(end)));
  }

  private Value variable(String text, Position at) {
    if (text.equals("null")) {
      return calls.literal(null);
    }
    if (text.startsWith("{")) {
      throw new Mistake(
          LayoutError.BAD_EXPRESSION, "An expression must be the whole attribute, and end with }.");
    }
    Formula.KeyPath path = FormulaParser.parsePath(text);
    String id = path.keys().get(0);
    if (scope.ids().contains(id) && scope.lookUp(id) == null) {
      assembly.problems.add(
          LayoutError.USED_BEFORE_DEFINED,
          at,
          "%s is defined further down, so it is null here. Move it up, or bind with ${%s}."
              .formatted(Mistake.quote(id), text));
      return calls.literal(null);
    }
    return Paths.now(scope).read(path);
  }
}

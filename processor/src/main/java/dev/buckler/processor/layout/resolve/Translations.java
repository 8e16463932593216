package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.plan.Variable;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.problem.Position;
import dev.buckler.processor.layout.source.Bundle;
import dev.buckler.processor.layout.source.ResourcePath;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code %key} texts that a layout takes from one bundle. */
final class Translations {
  private static final String TEXTS = "dev.buckler.view.generated.LayoutTexts";

  private final Assembly assembly;
  private final @Nullable String declaredName;
  private @Nullable Loaded loaded;
  private boolean asked;

  private record Loaded(Bundle bundle, Variable texts) {}

  Translations(Assembly assembly, @Nullable String declaredName) {
    this.assembly = assembly;
    this.declaredName = declaredName;
  }

  Value text(String key, Position at) {
    Loaded source = load();
    Bundle bundle = source.bundle();
    String text = bundle.text(key);
    if (text == null) {
      throw new Mistake(
          LayoutError.UNKNOWN_KEY,
          bundle.fileName()
              + " has no key "
              + Mistake.quote(key)
              + "."
              + NearMatch.hint(key, bundle.keys()));
    }
    List<String> lacking = bundle.translationsWithout(key);
    if (!lacking.isEmpty()) {
      assembly.problems.add(
          LayoutError.MISSING_TRANSLATION,
          at,
          "The key " + Mistake.quote(key) + " is missing from " + String.join(", ", lacking) + ".");
    }
    return new Value.Translated(source.texts(), key, text, assembly.types.type(TypeSystem.STRING));
  }

  /** The bundle itself, which markup knows as {@code resources}. */
  Value bundle() {
    return assembly.calls.known(
        assembly.types.type("java.util.ResourceBundle"), load().texts(), "bundle");
  }

  private Loaded load() {
    if (loaded == null) {
      if (asked) {
        throw Mistake.followOn();
      }
      asked = true;
      ResourcePath folder = assembly.view.folder();
      Bundle bundle =
          declaredName == null
              ? Bundle.nearest(assembly.resources, folder)
              : Bundle.named(assembly.resources, folder, declaredName);
      loaded = new Loaded(bundle, assembly.steps.declare("texts", creation(bundle)));
    }
    return loaded;
  }

  private Value creation(Bundle bundle) {
    Calls calls = assembly.calls;
    TypeSystem types = assembly.types;
    Value owner = calls.classLiteral(assembly.view.element());
    Variable path = new Variable("path", types.type(TypeSystem.STRING));
    Value find = calls.known(types.type("java.net.URL"), owner, "getResource", path);
    return new Value.New(
        types.type(TEXTS),
        List.of(
            assembly.bind,
            owner,
            calls.literal(bundle.base().absolute()),
            new Value.Lambda(
                List.of(path), List.of(), find, types.type("java.util.function.Function"))));
  }

  /** Makes the call with the value: once, or for a translated text again in each new locale. */
  static void use(Assembly assembly, Value value, Function<Value, Value> call) {
    Value once = call.apply(value);
    if (!(value instanceof Value.Translated translated)) {
      assembly.steps.run(once);
      return;
    }
    Variable text = new Variable("text", translated.type());
    Value setter =
        new Value.Lambda(
            List.of(text), List.of(), call.apply(text), assembly.types.type(TEXTS + ".Setter"));
    assembly.steps.run(
        assembly.calls.known(
            assembly.types.nothing(),
            translated.texts(),
            "follow",
            assembly.calls.literal(translated.key()),
            setter));
  }
}

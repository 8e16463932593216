package dev.buckler.processor.layout.emit;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Hands out Java names that are legal and not yet taken. */
final class Names {
  private static final int LONGEST = 200;

  private final Set<String> taken;
  private final Map<String, Integer> lastNumber = new HashMap<>();
  private final @Nullable Names outer;

  Names(Collection<String> reserved) {
    taken = new HashSet<>(reserved);
    outer = null;
  }

  /** Names for a lambda's variables, which are free again after it. */
  Names(Names outer) {
    taken = new HashSet<>();
    this.outer = outer;
  }

  /** The wish itself, or if it is taken the wish with a number. */
  String take(String wish) {
    String stem = legal(wish);
    String name = stem;
    while (isTaken(name)) {
      name = stem + (lastNumber.merge(stem, 1, Integer::sum) + 1);
    }
    taken.add(name);
    return name;
  }

  boolean isTaken(String name) {
    return taken.contains(name) || (outer != null && outer.isTaken(name));
  }

  /** A keyword gains an underscore after it, and a name that starts with a digit one before it. */
  static String legal(String wish) {
    StringBuilder name = new StringBuilder();
    wish.codePoints()
        .filter(c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
        .limit(LONGEST)
        .forEach(name::appendCodePoint);
    if (name.isEmpty() || !Character.isJavaIdentifierStart(name.codePointAt(0))) {
      name.insert(0, '_');
    }
    return SourceVersion.isKeyword(name) ? name + "_" : name.toString();
  }

  /** A variable's name starts in lower case, so that it cannot hide a class. */
  static String lowerCamel(String wish) {
    int capitals = 0;
    while (capitals < wish.length() && Character.isUpperCase(wish.charAt(capitals))) {
      capitals++;
    }
    int lowered = capitals > 1 && capitals < wish.length() ? capitals - 1 : capitals;
    return wish.substring(0, lowered).toLowerCase(Locale.ROOT) + wish.substring(lowered);
  }
}

package dev.buckler.processor.layout.parse;

import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses FXML's expression language. */
public final class FormulaParser {
  /** Binary operators, from the loosest binding to the tightest. */
  private static final List<List<String>> PRECEDENCE =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!="),
          List.of("<=", ">=", "<", ">"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  // Bounds the recursion here and in the Java compiler, and the size of the generated method.
  private static final int MOST_TERMS = 200;

  private final String text;
  private final boolean greedyNegation;
  private int offset;
  private int terms;

  private FormulaParser(String text, boolean greedyNegation) {
    this.text = text;
    this.greedyNegation = greedyNegation;
  }

  /** Parses with Java's precedence. */
  public static Formula parse(String text) {
    return new FormulaParser(text, false).whole();
  }

  /** Parses as FXMLLoader does, whose {@code !} and {@code -} negate all that follows them. */
  public static Formula parseAsFxmlLoader(String text) {
    return new FormulaParser(text, true).whole();
  }

  private Formula whole() {
    Formula formula = binary(0);
    expectEnd("an operator");
    return formula;
  }

  /** Parses what follows the {@code $} of a variable, or the source of a reference. */
  public static Formula.KeyPath parsePath(String text) {
    FormulaParser parser = new FormulaParser(text, false);
    Formula.KeyPath path = parser.path();
    parser.expectEnd("the end");
    return path;
  }

  private Formula binary(int level) {
    if (level == PRECEDENCE.size()) {
      return unary();
    }
    Formula left = binary(level + 1);
    for (String operator = operator(level); operator != null; operator = operator(level)) {
      left = new Formula.Binary(operator, left, binary(level + 1));
    }
    return left;
  }

  private @Nullable String operator(int level) {
    skipSpace();
    for (String operator : PRECEDENCE.get(level)) {
      if (take(operator)) {
        return operator;
      }
    }
    return null;
  }

  private Formula unary() {
    countTerm();
    skipSpace();
    char first = peek();
    if (take("-") || take("!")) {
      return new Formula.Unary(String.valueOf(first), greedyNegation ? binary(0) : unary());
    }
    if (take("(")) {
      Formula inner = binary(0);
      expect(")");
      return inner;
    }
    if (first == '"' || first == '\'') {
      return new Formula.Constant(string());
    }
    if (Character.isDigit(first)) {
      return new Formula.Constant(number());
    }
    Formula.KeyPath path = path();
    return switch (String.join(".", path.keys())) {
      case "null" -> new Formula.Constant(null);
      case "true" -> new Formula.Constant(true);
      case "false" -> new Formula.Constant(false);
      default -> path;
    };
  }

  private Formula.KeyPath path() {
    List<String> keys = new ArrayList<>();
    do {
      countTerm();
      keys.add(take("[") ? index() : name());
    } while (take(".") || peek() == '[');
    if (peek() == '(') {
      throw mistake("it cannot call a method. Leave out the brackets to read a property");
    }
    return new Formula.KeyPath(keys);
  }

  private String name() {
    int start = offset;
    if (!Character.isJavaIdentifierStart(peek())) {
      throw expected("a name");
    }
    while (offset < text.length() && Character.isJavaIdentifierPart(peek())) {
      offset++;
    }
    return text.substring(start, offset);
  }

  private String index() {
    int start = offset;
    while (Character.isDigit(peek())) {
      offset++;
    }
    if (offset == start && peek() != '"' && peek() != '\'') {
      throw expected("an index or a quoted key");
    }
    String key = offset > start ? text.substring(start, offset) : string();
    expect("]");
    return key;
  }

  private Object number() {
    int start = offset;
    while (Character.isDigit(peek()) || ".eE".indexOf(peek()) >= 0) {
      offset++;
    }
    String digits = text.substring(start, offset);
    try {
      if (digits.chars().allMatch(Character::isDigit)) {
        return Long.valueOf(digits);
      }
      return Double.valueOf(digits);
    } catch (NumberFormatException e) {
      throw mistake(Mistake.quote(digits) + " is not a number");
    }
  }

  private String string() {
    String quote = String.valueOf(text.charAt(offset++));
    StringBuilder value = new StringBuilder();
    while (!take(quote)) {
      if (offset == text.length()) {
        throw expected("a closing " + quote);
      }
      char c = text.charAt(offset++);
      if (c == '\\') {
        value.append(escaped());
      } else if (!Character.isISOControl(c)) {
        value.append(c);
      }
    }
    return value.toString();
  }

  private char escaped() {
    int simple = "bfnrt\\/\"'".indexOf(peek());
    if (simple >= 0) {
      offset++;
      return "\b\f\n\r\t\\/\"'".charAt(simple);
    }
    if (!take("u")) {
      throw expected("an escape such as \\n");
    }
    int code = 0;
    for (int i = 0; i < 4; i++, offset++) {
      if (!HexFormat.isHexDigit(peek())) {
        throw expected("a hexadecimal digit");
      }
      code = code * 16 + HexFormat.fromHexDigit(peek());
    }
    return (char) code;
  }

  private void countTerm() {
    if (++terms > MOST_TERMS) {
      throw mistake("it is too long. Compute the value in the view model");
    }
  }

  private char peek() {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, offset);
    offset += found ? token.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (Character.isWhitespace(peek())) {
      offset++;
    }
  }

  private void expect(String token) {
    if (!take(token)) {
      throw expected(Mistake.quote(token));
    }
  }

  private void expectEnd(String what) {
    skipSpace();
    if (offset < text.length()) {
      throw expected(what);
    }
  }

  private Mistake expected(String what) {
    String found = offset < text.length() ? Mistake.quote(text.substring(offset)) : "the end";
    return mistake("expected " + what + " but found " + found);
  }

  private Mistake mistake(String cause) {
    return new Mistake(
        LayoutError.BAD_EXPRESSION,
        "Cannot read the expression " + Mistake.quote(text) + ": " + cause + ".");
  }
}

package dev.buckler.processor.layout.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buckler.processor.layout.problem.Mistake;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class FormulaParserTest {
  @Test
  void operatorsBindAsInJava() {
    assertThat(print(FormulaParser.parse("a || b && c == d < 1 - 2 - -e * 3 % f")))
        .isEqualTo("(a || (b && (c == (d < ((1 - 2) - ((-e * 3) % f))))))");
  }

  @Test
  void aNameThatStartsWithAKeywordIsAName() {
    assertThat(FormulaParser.parse("nullable.trueCount"))
        .isEqualTo(new Formula.KeyPath(List.of("nullable", "trueCount")));
  }

  @Property(seed = "7", tries = 300)
  void aPrintedFormulaParsesToItself(@ForAll("formulas") Formula formula) {
    assertThat(FormulaParser.parse(print(formula))).isEqualTo(formula);
  }

  @Property(seed = "7", tries = 2_000)
  void anyTextParsesOrIsAMistakeThatQuotesIt(
      @ForAll
          @Chars({'a', '1', '.', 'e', '[', ']', '\'', '\\', 'u', '(', ')', '-', '!', '=', '&', ' '})
          String text) {
    try {
      assertThat(FormulaParser.parse(text)).isNotNull();
    } catch (Mistake mistake) {
      assertThat(mistake)
          .hasMessageStartingWith("Cannot read the expression " + Mistake.quote(text));
    }
  }

  @Provide
  Arbitrary<Formula> formulas() {
    Arbitrary<Formula> leaf =
        Arbitraries.oneOf(
            Arbitraries.<Object>of(0L, 12L, 1.5, true, false, "", "a b", "it's", "\\")
                .<Formula>map(Formula.Constant::new),
            Arbitraries.of("a", "model", "_b2")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .<Formula>map(Formula.KeyPath::new));
    Arbitrary<String> binary =
        Arbitraries.of("||", "&&", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%");
    return Arbitraries.recursive(
        () -> leaf,
        inner ->
            Arbitraries.oneOf(
                Combinators.combine(Arbitraries.of("-", "!"), inner)
                    .<Formula>as(Formula.Unary::new),
                Combinators.combine(binary, inner, inner).<Formula>as(Formula.Binary::new)),
        0,
        4);
  }

  private static String print(Formula formula) {
    if (formula instanceof Formula.Binary it) {
      return "(" + print(it.left()) + " " + it.operator() + " " + print(it.right()) + ")";
    }
    if (formula instanceof Formula.Unary it) {
      return it.operator() + print(it.operand());
    }
    if (formula instanceof Formula.KeyPath it) {
      return String.join(".", it.keys());
    }
    Object value = ((Formula.Constant) formula).value();
    return value instanceof String text
        ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
        : value.toString();
  }
}

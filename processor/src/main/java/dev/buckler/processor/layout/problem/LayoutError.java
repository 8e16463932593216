package dev.buckler.processor.layout.problem;

import dev.buckler.processor.diagnostic.DiagnosticId;
import javax.tools.Diagnostic;

/** What can be wrong with a layout. {@code docs/errors.md} explains each. */
public enum LayoutError implements DiagnosticId {
  NOT_A_VIEW(301),
  FILE_NOT_FOUND(302),
  MALFORMED(303),
  TOO_LARGE(304),
  SCRIPT(305),
  MISPLACED(306),
  CANNOT_WRITE(307),
  UNKNOWN_TYPE(310),
  UNKNOWN_PROPERTY(311),
  READ_ONLY(312),
  WRONG_TYPE(313),
  CANNOT_CREATE(314),
  NO_DEFAULT_PROPERTY(315),
  BAD_PREFIX(316),
  UNKNOWN_ID(320),
  DUPLICATE_ID(321),
  INVALID_ID(322),
  INCLUDE_CYCLE(323),
  UNKNOWN_HANDLER(330),
  HANDLER_DOES_NOT_FIT(331),
  BAD_EXPRESSION(340),
  UNKNOWN_PATH(341),
  WRONG_OPERAND(342),
  CANNOT_BIND(343),
  NO_BUNDLE(350),
  UNKNOWN_KEY(351),
  INTERNAL(399),
  MISSING_RESOURCE(401),
  MISSING_TRANSLATION(402),
  USED_BEFORE_DEFINED(403),
  VALUES_IGNORED(404),
  ENCODING_GUESSED(405),
  GREEDY_NEGATION(406);

  private static final int FIRST_WARNING = 400;

  private final int number;

  LayoutError(int number) {
    this.number = number;
  }

  @Override
  public String code() {
    return "BKL" + number;
  }

  @Override
  public Diagnostic.Kind kind() {
    return number < FIRST_WARNING ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
  }
}

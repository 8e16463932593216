package dev.buckler.processor.template;

import dev.buckler.processor.diagnostic.DiagnosticId;

/** What can be wrong with a selector that claims to be exhaustive. */
enum SelectorMistake implements DiagnosticId {
  MISSING_CASE("BKL601"),
  NOT_SEALED("BKL602"),
  UNREADABLE("BKL603");

  private final String code;

  SelectorMistake(String code) {
    this.code = code;
  }

  @Override
  public String code() {
    return code;
  }
}

package dev.buckler.processor.inject;

import dev.buckler.processor.diagnostic.DiagnosticId;
import javax.tools.Diagnostic;

/** What can be wrong with an injectable class, or with the build that compiles it. */
enum ServiceMistake implements DiagnosticId {
  TWO_CONSTRUCTORS("BKL101"),
  NO_CONSTRUCTOR("BKL102"),
  FINAL_FIELD("BKL103"),
  STATIC_MEMBER("BKL104"),
  UNUSABLE_METHOD("BKL105"),
  NOT_CONSTRUCTIBLE("BKL106"),
  TWO_LIFETIMES("BKL107"),
  UNKNOWN_LIFETIME("BKL108"),
  TWO_QUALIFIERS("BKL109"),
  RAW_WRAPPER("BKL110"),
  NO_CONTAINER("BKL111"),
  CANNOT_WRITE("BKL112"),
  EARLIER_CLASS_UNSEEN("BKL113");

  private final String code;

  ServiceMistake(String code) {
    this.code = code;
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public Diagnostic.Kind kind() {
    return this == EARLIER_CLASS_UNSEEN ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }
}

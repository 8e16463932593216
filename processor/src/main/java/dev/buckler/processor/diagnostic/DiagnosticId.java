package dev.buckler.processor.diagnostic;

import javax.tools.Diagnostic;

/** A kind of mistake. Its code never changes meaning, and {@code docs/errors.md} lists it. */
public interface DiagnosticId {
  /** The stable code, such as {@code BKL310}. */
  String code();

  /** Whether the mistake fails the build or only warns. */
  default Diagnostic.Kind kind() {
    return Diagnostic.Kind.ERROR;
  }
}

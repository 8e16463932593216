package dev.buckler.processor.diagnostic;

import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;

/** Hands mistakes to the compiler, each with its stable code in brackets at the end. */
public final class Reporter {
  private final Messager messager;

  public Reporter(Messager messager) {
    this.messager = messager;
  }

  /** Reports a mistake at a declaration. The message gives the cause and the fix, in sentences. */
  public void report(DiagnosticId id, Element where, String message) {
    messager.printMessage(id.kind(), message + " [" + id.code() + "]", where);
  }
}

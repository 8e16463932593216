package dev.buckler.processor.layout.plan;

import javax.lang.model.type.TypeMirror;

/** A value with a name. It has identity; the name is only a wish until the class is written. */
public final class Variable implements Value {
  /** What is known about the value beyond its type. */
  public enum Certainty {
    /** It was made with {@code new}, so its type is its class. */
    EXACT,
    /** It is not null, but may be of a subclass. */
    PRESENT,
    /** It may be null. */
    NULLABLE
  }

  private final String wish;
  private final TypeMirror type;
  private final Certainty certainty;

  public Variable(String wish, TypeMirror type, Certainty certainty) {
    this.wish = wish;
    this.type = type;
    this.certainty = certainty;
  }

  /** A variable that is never null. */
  public Variable(String wish, TypeMirror type) {
    this(wish, type, Certainty.PRESENT);
  }

  public String wish() {
    return wish;
  }

  @Override
  public TypeMirror type() {
    return type;
  }

  public Certainty certainty() {
    return certainty;
  }

  /** Whether the value has to be checked for null before it is used. */
  public static boolean mayBeNull(Value value) {
    return value instanceof Variable variable && variable.certainty == Certainty.NULLABLE;
  }
}

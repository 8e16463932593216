package dev.buckler.compare.controls;

import javafx.util.Builder;

/** A builder that markup names directly. */
public final class SpanBuilder implements Builder<Span> {
  private int length;

  public int getLength() {
    return length;
  }

  public void setLength(int value) {
    length = value;
  }

  @Override
  public Span build() {
    return new Span(0, length);
  }
}

package dev.buckler.compare.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.NamedArg;

/** A value with a default argument, a setter and a plain list. */
public final class Span {
  private final int from;
  private final int to;
  private final List<String> tags = new ArrayList<>();
  private String name;

  public Span(@NamedArg("from") int from, @NamedArg(value = "to", defaultValue = "10") int to) {
    this.from = from;
    this.to = to;
  }

  public int getFrom() {
    return from;
  }

  public int getTo() {
    return to;
  }

  public List<String> getTags() {
    return tags;
  }

  public String getName() {
    return name;
  }

  public void setName(String value) {
    name = value;
  }
}

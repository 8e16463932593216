package dev.buckler.processor.layout.problem;

/** A place in a file. Lines and columns count from one. */
public record Position(String file, int line, int column) {
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}

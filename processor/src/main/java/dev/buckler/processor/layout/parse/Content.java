package dev.buckler.processor.layout.parse;

import dev.buckler.processor.layout.problem.Position;

/** What an element can hold. */
public sealed interface Content permits Tag, Content.Text {
  Position at();

  /** A run of text that is not all white space, with each gap in it shrunk to one space. */
  record Text(String text, Position at) implements Content {}
}

package dev.buckler.processor.layout.parse;

import dev.buckler.processor.layout.problem.Position;

/** An attribute. Its name has the prefix, if any: {@code fx:id}. */
public record Attribute(String name, String value, Position at) {}
